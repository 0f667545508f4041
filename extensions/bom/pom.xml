<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries would reach the user. -->
  <groupId>dev.beanpole</groupId>
  <artifactId>beanpole-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Beanpole BOM</name>
  <description>One version for all of Beanpole's modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.beanpole</groupId>
        <artifactId>container-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.beanpole</groupId>
        <artifactId>container-xml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.beanpole</groupId>
        <artifactId>container-aop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.beanpole</groupId>
        <artifactId>container-web</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.beanpole</groupId>
        <artifactId>container-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.beanpole</groupId>
        <artifactId>container-junit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
