<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>vn.kiemphieu</groupId>
    <artifactId>kiemphieu</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>launcher</artifactId>
  <description>The kiemphieu command.</description>

  <dependencies>
    <dependency>
      <groupId>vn.kiemphieu</groupId>
      <artifactId>verifier</artifactId>
    </dependency>
  </dependencies>
</project>
