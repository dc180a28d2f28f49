<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>orders</artifactId>

  <properties>
    <lamina.base>defaults.yaml</lamina.base>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>schema</artifactId>
      <version>1</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
