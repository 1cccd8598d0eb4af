<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by Maven, which passes the class path of the libraries. Bundles the TypeScript without Node. -->
<project name="feedernet-web" default="bundle">
  <property name="modules" location="target/modules"/>
  <property name="classes" location="target/classes"/>

  <uptodate property="bundled" targetfile="${classes}/org/feedernet/web/report.js">
    <srcfiles dir="." includes="src/main/ts/** pom.xml build.xml tsconfig.json"/>
  </uptodate>

  <macrodef name="esbuild">
    <attribute name="entry"/>
    <attribute name="into"/>
    <attribute name="further" default=""/>
    <sequential>
      <exec executable="${modules}/${esbuild.platform}/${esbuild.executable}" failonerror="true">
        <env key="NODE_PATH" path="${modules}"/>
        <arg value="src/main/ts/@{entry}"/>
        <arg value="--outdir=${classes}/@{into}"/>
        <arg line="@{further}"/>
        <arg line="--bundle --minify --target=es2022 --loader:.png=dataurl --log-level=warning"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="bundle" unless="bundled">
    <unzip dest="${modules}" overwrite="false">
      <path path="${libraries}"/>
      <regexpmapper from="^META-INF/resources/(?:webjars|_static)/([^/]+)/[^/]+/(.+)$" to="\1/\2"/>
    </unzip>
    <chmod file="${modules}/${esbuild.platform}/${esbuild.executable}" perm="+x"/>
    <esbuild entry="app.tsx" into="META-INF/resources"
      further="src/main/ts/headStart.ts --splitting --format=esm --chunk-names=shared"/>
    <esbuild entry="report.tsx" into="org/feedernet/web"/>
  </target>

  <target name="check">
    <property environment="env"/>
    <available property="has.npm" file="npm" filepath="${env.PATH}"/>
    <fail message="npm is not on the PATH, and CI must type-check and lint the TypeScript.">
      <condition>
        <and>
          <istrue value="${env.CI}"/>
          <not><isset property="has.npm"/></not>
        </and>
      </condition>
    </fail>
    <uptodate property="installed" srcfile="package-lock.json" targetfile="node_modules/.package-lock.json"/>
    <antcall target="install"/>
    <antcall target="lint"/>
    <antcall target="skip"/>
  </target>

  <target name="install" if="has.npm" unless="installed">
    <exec executable="npm" failonerror="true"><arg line="ci --no-audit --no-fund --ignore-scripts"/></exec>
  </target>

  <target name="lint" if="has.npm">
    <exec executable="npm" failonerror="true"><arg line="run check"/></exec>
  </target>

  <target name="skip" unless="has.npm">
    <echo level="warning" message="npm is not on the PATH, so the TypeScript is neither type-checked nor linted."/>
  </target>
</project>
