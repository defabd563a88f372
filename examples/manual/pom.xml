<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.effing</groupId>
    <artifactId>effing-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>effing-manual</artifactId>
  <description>Compiles and runs every Java snippet of the README and the docs.</description>

  <properties>
    <module.name>io.effing.manual</module.name>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-examples</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-ffs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The snippets read and write files by bare names. -->
          <workingDirectory>${project.build.directory}/run</workingDirectory>
          <systemPropertyVariables>
            <project.root>${project.basedir}/../..</project.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
