<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lamina</groupId>
    <artifactId>lamina-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lamina-quickstart</artifactId>
  <name>Lamina quickstart</name>
  <description>A small service's configuration, with origins and an error report.</description>

  <properties>
    <demo.compile.phase>compile</demo.compile.phase>
    <demo.args></demo.args>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.lamina</groupId>
        <artifactId>lamina-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <!-- An app needs no phase. Here the plugin is built in the same run, and not at all
                 by "mvn compile" or the demo, so Maven must not look for it in those. -->
            <phase>test</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <schema>dev.lamina.examples.quickstart.AppConfig</schema>
          <base>
            <file>src/main/resources/defaults.yaml</file>
          </base>
          <each>
            <!-- With config/*.yaml, broken.yaml would fail the build. -->
            <file>config/production.yaml</file>
          </each>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-classes</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-cp %classpath dev.lamina.examples.quickstart.Quickstart ${demo.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
