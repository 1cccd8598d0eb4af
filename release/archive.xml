<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the release as org.feedernet.stack.Installation expects it, and packs it. Run by this module's POM. -->
<project default="archive">
  <property name="root" location=".."/>
  <property name="name" value="feedernet-${project.version}"/>
  <property name="stage" location="target/${name}"/>

  <!-- The services have most of their libraries in common, so they share one folder of them. -->
  <macrodef name="service">
    <attribute name="module"/>
    <sequential>
      <copy todir="${stage}/services/@{module}">
        <fileset dir="${root}/@{module}/target/quarkus-app" excludes="lib/main/**"/>
      </copy>
      <copy todir="${stage}/lib/services">
        <fileset dir="${root}/@{module}/target/quarkus-app/lib/main"/>
      </copy>
      <symlink link="${stage}/services/@{module}/lib/main" resource="../../../lib/services"/>
    </sequential>
  </macrodef>

  <target name="archive">
    <delete dir="${stage}" removeNotFollowedSymlinks="true"/>
    <copy todir="${stage}">
      <fileset dir="${root}" includes="feedernet README.md NOTICE LICENSE* docs/** examples/** deploy/alertmanager/** deploy/prometheus/** deploy/grafana/**"/>
    </copy>
    <copy todir="${stage}/lib/cli" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
    <copy todir="${stage}/lib/servers">
      <fileset dir="${root}/local-stack/target/servers"/>
    </copy>
    <service module="forecast-service"/>
    <service module="optimizer-service"/>
    <service module="network-service"/>
    <service module="gateway"/>
    <chmod file="${stage}/feedernet" perm="755"/>
    <!-- Ant's own tar task cannot store a symbolic link. -->
    <exec executable="tar" dir="target" failonerror="true">
      <arg line="-czf ${name}.tar.gz ${name}"/>
    </exec>
  </target>
</project>
