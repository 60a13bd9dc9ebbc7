<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gar</groupId>
    <artifactId>gar</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>desugar</artifactId>
  <description>The build step that makes gar.jar quick to start</description>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
    </dependency>
  </dependencies>
</project>
