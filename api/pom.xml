<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.docrange</groupId>
    <artifactId>docrange-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>docrange</artifactId>
  <name>docrange</name>
  <description>Word's Range and Find for the JVM, without Word.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.docrange</groupId>
      <artifactId>docrange-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.docrange</groupId>
      <artifactId>docrange-find-replace</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.docrange</groupId>
      <artifactId>docrange-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.docrange</groupId>
      <artifactId>docrange-footnotes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-jul</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.5.252</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
