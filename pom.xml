<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Inherited and not imported, so that a user who imports it gets nothing of what is managed here. -->
  <parent>
    <groupId>io.effing</groupId>
    <artifactId>effing-bom</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>effing-bom/pom.xml</relativePath>
  </parent>

  <artifactId>effing-parent</artifactId>
  <packaging>pom</packaging>

  <description>Images, animations and videos from Java code.</description>

  <modules>
    <module>effing-bom</module>
    <module>effing-serde</module>
    <module>effing-tween</module>
    <module>effing-annie</module>
    <module>effing-effie</module>
    <module>effing-fn</module>
    <module>effing-media</module>
    <module>effing-canvas</module>
    <module>effing-ffs</module>
    <module>effing-batch</module>
    <module>effing-cli</module>
    <module>examples/functions</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A fixed time makes the jars the same, byte for byte, in every build. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- Not managed here, so that the Spring and Spark modules get the Jackson of their hosts. -->
    <jackson.version>2.21.9</jackson.version>
    <spark.version>4.3.0</spark.version>
    <ffmpeg.version>6.1.1-1.5.10</ffmpeg.version>
    <ffmpeg.platform>linux-x86_64</ffmpeg.platform>
    <skija.platform>linux-x64</skija.platform>
    <lwjgl.platform>linux</lwjgl.platform>
    <!-- What tests run on. With no test.ffmpeg, it is the one from Maven Central. -->
    <test.ffmpeg></test.ffmpeg>
    <test.home>${project.build.directory}/test-home</test.home>
    <test.path>${test.home}/bin</test.path>
    <test.fonts>${maven.multiModuleProjectDirectory}/.mvn/test-fonts.conf</test.fonts>
    <test.jvm></test.jvm>
    <!-- The newest that runs on Java 17. -->
    <formatter.version>1.28.0</formatter.version>
    <errorprone.flags>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</errorprone.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.1.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>io.effing</groupId>
        <artifactId>effing-examples</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bytedeco</groupId>
        <artifactId>ffmpeg</artifactId>
        <version>${ffmpeg.version}</version>
        <classifier>${ffmpeg.platform}-gpl</classifier>
        <exclusions>
          <exclusion>
            <groupId>*</groupId>
            <artifactId>*</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-compress</artifactId>
        <version>1.28.0</version>
      </dependency>
      <dependency>
        <groupId>org.jspecify</groupId>
        <artifactId>jspecify</artifactId>
        <version>1.0.1</version>
      </dependency>
      <dependency>
        <groupId>com.github.erosb</groupId>
        <artifactId>everit-json-schema</artifactId>
        <version>1.14.6</version>
        <!-- These serve only the XML configuration of commons-validator, which everit does not use. -->
        <exclusions>
          <exclusion>
            <groupId>commons-beanutils</groupId>
            <artifactId>commons-beanutils</artifactId>
          </exclusion>
          <exclusion>
            <groupId>commons-collections</groupId>
            <artifactId>commons-collections</artifactId>
          </exclusion>
          <exclusion>
            <groupId>commons-digester</groupId>
            <artifactId>commons-digester</artifactId>
          </exclusion>
          <exclusion>
            <groupId>commons-logging</groupId>
            <artifactId>commons-logging</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <!-- A test sees none of the machine's programs, fonts or locale, so it passes on all or on none. -->
            <environmentVariables>
              <PATH>${test.path}</PATH>
              <FFMPEG>${test.ffmpeg}</FFMPEG>
              <FONTCONFIG_FILE>${test.fonts}</FONTCONFIG_FILE>
              <XDG_DATA_HOME>${test.home}</XDG_DATA_HOME>
              <XDG_DATA_DIRS>${test.home}</XDG_DATA_DIRS>
              <LC_ALL>C.UTF-8</LC_ALL>
            </environmentVariables>
            <!-- Turkish has a decimal comma and a dotless i, which show up code that forgets Locale.ROOT. -->
            <argLine>-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu ${test.jvm}</argLine>
            <systemPropertyVariables>
              <!-- A test that hangs fails, rather than holding up the build. -->
              <junit.jupiter.execution.timeout.default>5 m</junit.jupiter.execution.timeout.default>
              <java.awt.headless>true</java.awt.headless>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <archive>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
              <manifestEntries>
                <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Linters and Javadoc. -Dquick leaves them out. -->
      <id>full</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs>
                <arg>-Xlint:all,-processing,-classfile,-path</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <!-- The newest that runs on Java 17. -->
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=io.effing</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>${formatter.version}</version>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <excludePackageNames>*.internal.*</excludePackageNames>
              <doclint>all,-missing</doclint>
              <failOnWarnings>true</failOnWarnings>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
              <legacyMode>true</legacyMode>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- The modules that are never installed. -Dquick leaves them out, unless this is asked for. -->
      <id>unpublished</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <modules>
        <module>examples/spring</module>
        <module>bench</module>
        <module>checks</module>
      </modules>
    </profile>

    <profile>
      <!-- Just the jars. They get a folder of their own, so that they do not pass for checked. -->
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/quick</directory>
      </build>
    </profile>

    <profile>
      <!-- Adds the tests that need Python, Node and more. See .ci/run. -->
      <id>peers</id>
      <modules>
        <module>.ci/peers</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <skipIfEmpty>true</skipIfEmpty>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>test-jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Apart, since Spark is a large download and its tests start a cluster. -->
      <id>spark</id>
      <modules>
        <module>effing-spark</module>
      </modules>
    </profile>

    <profile>
      <id>newer-jdk</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>

    <!-- Which FFmpeg, Skia and Yoga to take from Maven Central. Only the default, linux-x86_64, is tested. -->
    <profile>
      <id>linux-arm64</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <ffmpeg.platform>linux-arm64</ffmpeg.platform>
        <skija.platform>linux-arm64</skija.platform>
        <lwjgl.platform>linux-arm64</lwjgl.platform>
      </properties>
    </profile>
    <profile>
      <id>macosx-arm64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <ffmpeg.platform>macosx-arm64</ffmpeg.platform>
        <skija.platform>macos-arm64</skija.platform>
        <lwjgl.platform>macos-arm64</lwjgl.platform>
      </properties>
    </profile>
    <profile>
      <id>macosx-x86_64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>x86_64</arch>
        </os>
      </activation>
      <properties>
        <ffmpeg.platform>macosx-x86_64</ffmpeg.platform>
        <skija.platform>macos-x64</skija.platform>
        <lwjgl.platform>macos</lwjgl.platform>
      </properties>
    </profile>
    <profile>
      <id>windows-x86_64</id>
      <activation>
        <os>
          <family>windows</family>
          <arch>amd64</arch>
        </os>
      </activation>
      <properties>
        <ffmpeg.platform>windows-x86_64</ffmpeg.platform>
        <skija.platform>windows-x64</skija.platform>
        <lwjgl.platform>windows</lwjgl.platform>
      </properties>
    </profile>
  </profiles>
</project>
