<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isopath</groupId>
    <artifactId>isopath-tools</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>estimate-psi</artifactId>
  <description>Estimates the inclusion level of each splicing event in one sample.</description>

  <properties>
    <tool.class>org.isopath.tools.estimatepsi.EstimatePsi</tool.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-cohort</artifactId>
    </dependency>
  </dependencies>
</project>
