<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bobbin</groupId>
    <artifactId>bobbin-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>bobbin-compiler</artifactId>
  <name>Bobbin compilers</name>
  <description>The back end, the languages and the command line.</description>
  <packaging>pom</packaging>

  <modules>
    <module>backend</module>
    <!-- The longest to build comes first, so that the others run beside it. -->
    <module>tcl</module>
    <module>template</module>
    <module>walc</module>
    <module>froth</module>
    <module>tcl-web</module>
    <module>cli</module>
  </modules>
</project>
