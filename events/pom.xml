<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.isaw</groupId>
    <artifactId>isaw-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>isaw-events</artifactId>
  <description>The records on the topics, their JSON form and the topic names</description>

  <dependencies>
    <dependency>
      <groupId>org.isaw</groupId>
      <artifactId>isaw-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
