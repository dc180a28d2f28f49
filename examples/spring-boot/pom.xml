<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lamina</groupId>
    <artifactId>lamina-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lamina-example-spring-boot</artifactId>
  <name>Lamina Spring Boot example</name>
  <description>A Spring Boot app whose settings Lamina merges and checks.</description>
</project>
