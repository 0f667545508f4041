<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.beanpole</groupId>
    <artifactId>samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>quickstart</artifactId>
  <name>Beanpole sample: quickstart</name>
  <description>A bean file, an import and a properties file.</description>

  <properties>
    <sample.skip>false</sample.skip>
  </properties>
</project>
