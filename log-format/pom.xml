<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>vn.kiemphieu</groupId>
    <artifactId>kiemphieu</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>log-format</artifactId>
  <description>Events as hashed lines of JSON: the bytes that are stored, relayed and exported.</description>

  <dependencies>
    <dependency>
      <groupId>vn.kiemphieu</groupId>
      <artifactId>election-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
    </dependency>
  </dependencies>
</project>
