<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.feedernet</groupId>
    <artifactId>feedernet</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>feedernet-lanes</artifactId>
  <description>Routes cargo and designs networks for cases with lanes. Only this module needs OR-Tools</description>

  <dependencies>
    <dependency>
      <groupId>org.feedernet</groupId>
      <artifactId>feedernet-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
      <exclusions>
        <!-- The command runs on Linux and macOS, and on Windows through WSL. -->
        <exclusion>
          <groupId>com.google.ortools</groupId>
          <artifactId>ortools-win32-x86-64</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
