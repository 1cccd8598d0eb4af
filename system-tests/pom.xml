<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.feedernet</groupId>
    <artifactId>feedernet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>feedernet-system-tests</artifactId>
  <description>Tests of the running system</description>
</project>
