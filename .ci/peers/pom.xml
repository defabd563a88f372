<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.effing</groupId>
    <artifactId>effing-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>effing-peers</artifactId>
  <description>Tests against other implementations, which .ci/install installs.</description>

  <properties>
    <module.name>io.effing.peers</module.name>
    <test.forks>2</test.forks>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- These tests are of what the machine has. -->
    <test.path>${env.PATH}</test.path>
    <test.fonts>/etc/fonts/fonts.conf</test.fonts>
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
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-effie</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-ffs</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-server</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-server</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>s3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>url-connection-client</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
