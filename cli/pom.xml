<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.isaw</groupId>
    <artifactId>isaw-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>isaw-cli</artifactId>
  <description>The isaw command</description>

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
    <dependency>
      <groupId>org.isaw</groupId>
      <artifactId>isaw-enumerator-svc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isaw</groupId>
      <artifactId>isaw-aggregator-svc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isaw</groupId>
      <artifactId>isaw-analysis-svc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/version.txt</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
