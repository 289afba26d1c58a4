<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sigcert</groupId>
    <artifactId>sigcert</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>probe-cli</artifactId>
  <description>The sigcert command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.sigcert</groupId>
      <artifactId>probe-agent</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sigcert</groupId>
      <artifactId>probe-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sigcert</groupId>
      <artifactId>certificates</artifactId>
    </dependency>
    <!-- The commands say what went wrong themselves; libraries' logs would only repeat it. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sigcert</groupId>
      <artifactId>shared-codecs</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sigcert</groupId>
      <artifactId>probe-links</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
