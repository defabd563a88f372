<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.effing</groupId>
    <artifactId>effing-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>

  <artifactId>effing-spark</artifactId>
  <description>Renders on a Spark cluster.</description>

  <properties>
    <module.name>io.effing.spark</module.name>
    <spark.test.home>${project.build.directory}/spark-${spark.version}</spark.test.home>
    <test.jvm>--add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</test.jvm>
    <!-- Hadoop runs chmod. -->
    <test.path>${env.PATH}</test.path>
  </properties>

  <!-- On a cluster, Spark's own Jackson comes first. So it does here. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.apache.spark</groupId>
        <artifactId>spark-parent_2.13</artifactId>
        <version>${spark.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-batch</artifactId>
    </dependency>
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-media</artifactId>
    </dependency>
    <!-- For the jar that has everything. -->
    <dependency>
      <groupId>io.effing</groupId>
      <artifactId>effing-canvas</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <classifier>${ffmpeg.platform}-gpl</classifier>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- A Spark distribution has old versions of some of our libraries, which would come first. -->
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>all</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>com.fasterxml.jackson.core:*</exclude>
                  <exclude>*:jackson-datatype-jsr310</exclude>
                  <exclude>joda-time:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/INDEX.LIST</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.json</pattern>
                  <shadedPattern>io.effing.shaded.org.json</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>okhttp3</pattern>
                  <shadedPattern>io.effing.shaded.okhttp3</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>okio</pattern>
                  <shadedPattern>io.effing.shaded.okio</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>io.effing.shaded.org.apache.commons</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Lays out a Spark home for the tests' cluster. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <outputDirectory>${spark.test.home}/jars</outputDirectory>
          <skip>${maven.test.skip}</skip>
        </configuration>
        <executions>
          <execution>
            <id>spark-jars</id>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <phase>pre-integration-test</phase>
            <configuration>
              <excludeGroupIds>io.effing,com.squareup,com.github.erosb,io.github.humbleui,org.lwjgl,org.bytedeco</excludeGroupIds>
              <excludeArtifactIds>json</excludeArtifactIds>
            </configuration>
          </execution>
          <execution>
            <id>clashing-jars</id>
            <goals>
              <goal>copy</goal>
            </goals>
            <phase>pre-integration-test</phase>
            <configuration>
              <artifactItems>
                <!-- Hive's org.json. -->
                <artifactItem>
                  <groupId>com.tdunning</groupId>
                  <artifactId>json</artifactId>
                  <version>1.8</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- After the jar that the cluster is given has been made. -->
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <spark.test.home>${spark.test.home}</spark.test.home>
                <spark.test.jar>${project.build.directory}/${project.build.finalName}-all.jar</spark.test.jar>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
