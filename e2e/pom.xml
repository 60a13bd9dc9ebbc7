<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gar</groupId>
    <artifactId>gar</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>e2e</artifactId>
  <description>Tests, soak and benchmark of the installed gar, on real X servers</description>

  <dependencies>
    <dependency>
      <groupId>gar</groupId>
      <artifactId>gar-x11</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.22.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
