<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.nxconfig</groupId>
    <artifactId>nxconfig-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nxconfig-platforms</artifactId>
  <description>The built-in Kconfig tree, its defconfigs, and the chip and board data</description>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <targetPath>nxconfig-platforms</targetPath>
        <excludes>
          <exclude>pom.xml</exclude>
          <exclude>target/**</exclude>
          <exclude>examples/**</exclude>
          <exclude>**/.config*</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
