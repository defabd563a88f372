<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.effing</groupId>
    <artifactId>effing-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>effing-fn</artifactId>
  <description>Image, annie and effie functions: loading, signed URLs and HTTP.</description>

  <properties>
    <module.name>io.effing.fn</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-serde</artifactId>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-annie</artifactId>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-effie</artifactId>
    </dependency>
    <!-- Needed at run time: without it, reflection would not see that a prop is @Nullable. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <version>6.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-tween</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <version>11.0.29</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <version>3.1.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The Spring example runs the HTTP vectors. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>vectors</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <classifier>vectors</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
