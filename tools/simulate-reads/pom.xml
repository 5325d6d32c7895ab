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

  <artifactId>simulate-reads</artifactId>

  <properties>
    <tool.class>org.isopath.tools.simulatereads.SimulateReads</tool.class>
  </properties>

  <!-- Neither counts nor model: the simulator is the independent check of both. -->
  <dependencies>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-stats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-graph</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fulcrumgenomics</groupId>
      <artifactId>jlibdeflate</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.samtools</groupId>
      <artifactId>htsjdk</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
