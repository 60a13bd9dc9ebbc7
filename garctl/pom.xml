<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gar</groupId>
    <artifactId>gar</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>garctl</artifactId>
  <description>The command-line client</description>

  <dependencies>
    <dependency>
      <groupId>gar</groupId>
      <artifactId>gar-ipc</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>garctl</finalName>
  </build>

</project>
