<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.feedernet</groupId>
    <artifactId>feedernet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>feedernet-cli</artifactId>
  <description>The feedernet command</description>

  <dependencies>
    <dependency>
      <groupId>org.feedernet</groupId>
      <artifactId>feedernet-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.feedernet</groupId>
      <artifactId>feedernet-forecasting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.feedernet</groupId>
      <artifactId>feedernet-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
