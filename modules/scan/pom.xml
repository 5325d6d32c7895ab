<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isopath</groupId>
    <artifactId>isopath</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>isopath-scan</artifactId>
  <description>Alignments to counts: the only library that reads BAM, SAM, CRAM and VCF.</description>

  <dependencies>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-counts</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.samtools</groupId>
      <artifactId>htsjdk</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fulcrumgenomics</groupId>
      <artifactId>jlibdeflate</artifactId>
    </dependency>
    <dependency>
      <groupId>org.isopath</groupId>
      <artifactId>isopath-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
