<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.bobbin</groupId>
  <artifactId>bobbin-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Bobbin BOM</name>
  <description>The versions of Bobbin's artifacts, and of the Jetty that TCL-Web's server needs.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <!-- Agrona is left out, since a version here would replace the one that the host has. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-vm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-backend</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-walc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-template</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-froth</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-tcl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-tcl-web</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bobbin</groupId>
        <artifactId>bobbin-agrona2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.jetty.websocket</groupId>
        <artifactId>jetty-websocket-core-server</artifactId>
        <version>12.1.15</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- The plugins that Maven applies to every project of a build, this one included. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
