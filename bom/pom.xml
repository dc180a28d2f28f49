<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries would reach every app that imports it. -->
  <groupId>dev.lamina</groupId>
  <artifactId>lamina-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Lamina bill of materials</name>
  <description>Keeps all of Lamina's libraries at one version.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-spring-boot</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-microprofile</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-hocon</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-etcd</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- So that "mvn spotless:apply" finds it in every module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
