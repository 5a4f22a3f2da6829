<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.isaw</groupId>
    <artifactId>isaw-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>isaw-enumerator-svc</artifactId>
  <description>Counts one unit and publishes its partial record</description>

  <dependencies>
    <dependency>
      <groupId>org.isaw</groupId>
      <artifactId>isaw-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isaw</groupId>
      <artifactId>isaw-events</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
