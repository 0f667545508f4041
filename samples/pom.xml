<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.beanpole</groupId>
    <artifactId>beanpole-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>samples</artifactId>
  <packaging>pom</packaging>
  <name>Beanpole samples</name>
  <description>Programs that use Beanpole as an application does.</description>

  <dependencies>
    <dependency>
      <groupId>dev.beanpole</groupId>
      <artifactId>container-xml</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <modules>
    <module>quickstart</module>
    <module>orders</module>
    <module>web</module>
    <module>bookshop</module>
    <module>blackbox</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <sample.main>Main</sample.main>
    <sample.skip>true</sample.skip>
  </properties>

  <profiles>
    <!-- In a profile, so that running a sample does not build the plugin first. -->
    <profile>
      <id>check</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.beanpole</groupId>
            <artifactId>beanpole-maven-plugin</artifactId>
            <version>${project.version}</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <strict>true</strict>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- mvn -q -P run -pl samples/NAME -am compile -->
    <profile>
      <id>run</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <skip>${sample.skip}</skip>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.beanpole.samples.${project.artifactId}.${sample.main}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
