<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.docrange</groupId>
    <artifactId>docrange-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>docrange-tables</artifactId>
  <name>docrange-tables</name>
  <description>The cell grid, table edits, table styles, and data in and out.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.docrange</groupId>
      <artifactId>docrange-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.docrange</groupId>
      <artifactId>docrange-notation</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
