<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lamina</groupId>
    <artifactId>lamina-examples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lamina-language-server</artifactId>
  <name>Lamina language server example</name>
  <description>The settings of a Tree-sitter language server.</description>

  <properties>
    <server.args>--config sample/project.toml</server.args>
  </properties>

  <profiles>
    <profile>
      <id>language-server</id>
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
                  <commandlineArgs>-cp %classpath dev.lamina.examples.languageserver.Main ${server.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
