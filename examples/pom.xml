<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.docrange</groupId>
    <artifactId>docrange-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>docrange-examples</artifactId>
  <name>docrange-examples</name>
  <description>Recipes that use the public API.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.docrange</groupId>
      <artifactId>docrange</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-jul</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
