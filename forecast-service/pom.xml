<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.feedernet</groupId>
    <artifactId>feedernet</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>feedernet-forecast-service</artifactId>
  <description>History, actuals, bookings and the weekly forecast</description>

  <properties>
    <!-- A test of a service is mostly start-up, which the quick compiler does fastest. -->
    <argLine>-XX:TieredStopAtLevel=1</argLine>
  </properties>

  <dependencies>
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
      <groupId>org.feedernet</groupId>
      <artifactId>feedernet-messaging</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.feedernet</groupId>
      <artifactId>feedernet-http</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-hibernate-orm-panache</artifactId>
    </dependency>
    <dependency>
      <groupId>org.feedernet</groupId>
      <artifactId>feedernet-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
