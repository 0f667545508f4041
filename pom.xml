<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.beanpole</groupId>
  <artifactId>beanpole-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Beanpole</name>
  <description>A small, fast Java container that runs Spring-style beans.xml files.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>container-core</module>
    <module>container-xml</module>
    <module>extensions/aop</module>
    <module>extensions/web</module>
    <module>extensions/spring</module>
    <module>extensions/junit</module>
    <module>extensions/cli</module>
    <module>extensions/maven-plugin</module>
    <module>extensions/bom</module>
    <module>samples</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-18T00:00:00Z</project.build.outputTimestamp>
    <spring.version>7.1.0</spring.version>
    <!-- The newest that runs on Java 17. -->
    <formatter.version>1.28.0</formatter.version>
    <aspectj.version>1.9.27</aspectj.version>
    <servlet.version>6.1.0</servlet.version>
    <jetty.version>12.1.15</jetty.version>
    <h2.version>2.5.252</h2.version>
    <!-- JaCoCo puts its agent here. -->
    <argLine/>
    <!-- Identity is how a container tells beans and texts apart. -->
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/generated-.* -Xep:ReferenceEquality:OFF</errorprone>
    <lint.main>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.beanpole</lint.main>
    <lint.test>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=dev.beanpole</lint.test>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- jqwik needs the JUnit 5 platform. -->
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>1.9.3</version>
      </dependency>
      <dependency>
        <groupId>org.springframework</groupId>
        <artifactId>spring-context</artifactId>
        <version>${spring.version}</version>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.woodstox</groupId>
        <artifactId>woodstox-core</artifactId>
        <version>7.3.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- A module that names this plugin has the classes of a usual start stored uncompressed, since inflating them is slow. -->
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
          <executions>
            <execution>
              <phase>package</phase>
              <goals>
                <goal>run</goal>
              </goals>
              <configuration>
                <target>
                  <property name="jar" value="${project.build.directory}/${project.build.finalName}.jar"/>
                  <zip destfile="${jar}.stored" compress="false">
                    <zipfileset src="${jar}" includes="META-INF/MANIFEST.MF ${stored.includes}" excludes="${stored.excludes}"/>
                  </zip>
                  <zip destfile="${jar}.whole" keepcompression="true" duplicate="preserve" modificationtime="2026-12-18T00:00:00.000Z">
                    <zipfileset src="${jar}.stored"/>
                    <zipfileset src="${jar}"/>
                  </zip>
                  <delete file="${jar}.stored"/>
                  <move file="${jar}.whole" tofile="${jar}"/>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <!-- A module that names this plugin gets the tests' helpers. A test jar would not resolve in "mvn compile". -->
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <sources>
              <source>${maven.multiModuleProjectDirectory}/container-core/src/test/java/dev/beanpole/testing</source>
            </sources>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>add-test-source</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <!-- A module that names this plugin states how much of its code its own tests must run. -->
        <plugin>
          <groupId>org.jacoco</groupId>
          <artifactId>jacoco-maven-plugin</artifactId>
          <version>0.8.16</version>
          <executions>
            <execution>
              <id>measure</id>
              <phase>process-test-classes</phase>
              <goals>
                <goal>prepare-agent</goal>
              </goals>
              <configuration>
                <append>false</append>
                <includes>
                  <include>dev.beanpole.*</include>
                </includes>
              </configuration>
            </execution>
            <execution>
              <id>hold</id>
              <goals>
                <goal>report</goal>
                <goal>check</goal>
              </goals>
              <configuration>
                <skip>${skipTests}</skip>
                <rules>
                  <rule>
                    <limits>
                      <limit>
                        <counter>LINE</counter>
                        <minimum>${coverage.lines}</minimum>
                      </limit>
                      <limit>
                        <counter>BRANCH</counter>
                        <minimum>${coverage.branches}</minimum>
                      </limit>
                    </limits>
                  </rule>
                </rules>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <archive>
              <addMavenDescriptor>false</addMavenDescriptor>
            </archive>
            <excludes>
              <exclude>**/internal/**/package-info.class</exclude>
            </excludes>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <doclint>all,-missing</doclint>
            <failOnWarnings>true</failOnWarnings>
            <quiet>true</quiet>
            <detectOfflineLinks>false</detectOfflineLinks>
            <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
          </configuration>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>
            <!-- Core exports to a module that is compiled later, and Woodstox has OSGi annotations. -->
            <arg>-Xlint:all,-processing,-module,-classfile</arg>
            <arg>-Xmaxwarns</arg>
            <arg>500</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <!-- Each invokedynamic concatenation would be bootstrapped during start-up. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Bean files may name our constructors' arguments. Other local names are a tenth of the jars. -->
              <parameters>true</parameters>
              <debuglevel>source,lines</debuglevel>
              <compilerArgs combine.children="append">
                <arg>${lint.main}</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <parameters>true</parameters>
              <compilerArgs combine.children="append">
                <arg>${lint.test}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <!-- The limits are promised to hold in this heap. -->
          <argLine>@{argLine} -Xmx256m</argLine>
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
            <BEANPOLE_TEST_URL>from the environment</BEANPOLE_TEST_URL>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <googleJavaFormat>
              <version>${formatter.version}</version>
            </googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Running a sample does not wait for the linters. -->
    <profile>
      <id>run</id>
      <properties>
        <lint.main>-proc:none</lint.main>
        <lint.test>-proc:none</lint.test>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths combine.self="override"/>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The formatter uses the compiler's internals, so a newer Java needs a newer one. -->
    <profile>
      <id>java-25</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>
  </profiles>
</project>
