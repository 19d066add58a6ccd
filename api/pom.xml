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

  <profiles>
    <!-- Runs Jazzer on one of the fuzz targets: see docs/architecture.md. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <skipTests>true</skipTests>
        <fuzz.target>Wildcard</fuzz.target>
        <fuzz.seconds>120</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz</id>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.build.directory}/fuzz/${fuzz.target}</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-ea</argument>
                    <argument>-Xmx1g</argument>
                    <argument>-XX:+UseSerialGC</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>com.code_intelligence.jazzer.Jazzer</argument>
                    <argument>--target_class=io.github.docrange.fuzz.${fuzz.target}Fuzzer</argument>
                    <argument>--instrumentation_includes=io.github.docrange.**</argument>
                    <argument>--instrumentation_excludes=io.github.docrange.testing.**</argument>
                    <argument>--custom_hook_includes=io.github.docrange.**</argument>
                    <argument>--reproducer_path=..</argument>
                    <argument>-artifact_prefix=../${fuzz.target}-</argument>
                    <argument>-dict=${project.basedir}/src/test/fuzz/words.dict</argument>
                    <argument>-max_total_time=${fuzz.seconds}</argument>
                    <argument>-max_len=400</argument>
                    <argument>-timeout=60</argument>
                    <!-- The inputs kept from earlier runs, then those to start from. -->
                    <argument>.</argument>
                    <argument>${project.basedir}/src/test/fuzz/seeds</argument>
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
