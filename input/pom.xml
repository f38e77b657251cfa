<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gammatoys</groupId>
    <artifactId>gammatoys-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>input</artifactId>
  <description>Users' text: encodings, YAML, formulas, and errors that name file, line and key</description>

  <properties>
    <noApi>true</noApi>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
  </dependencies>
</project>
