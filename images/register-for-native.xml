<?xml version="1.0" encoding="UTF-8"?>
<!--
  Registers every class and resource of one module with native-image. Jackson reads and writes our
  records out of sight of its analysis, and a list kept by hand would fail only in production.
-->
<project default="register">
  <available property="has-classes" file="${classes}/io/atelier"/>

  <target name="register" if="has-classes">
    <property name="folder" value="${classes}/META-INF/native-image/io.atelier/${module}"/>

    <pathconvert property="types" pathsep=",${line.separator}">
      <fileset dir="${classes}" includes="**/*.class" excludes="**/package-info.class"/>
      <chainedmapper>
        <packagemapper from="${classes}/*.class" to="*" handledirsep="true"/>
        <globmapper from="*" to='{"name": "*", "allDeclaredConstructors": true, "allDeclaredMethods": true, "allDeclaredFields": true, "allDeclaredClasses": true}'/>
      </chainedmapper>
    </pathconvert>
    <echo file="${folder}/reflect-config.json">[${types}]</echo>

    <pathconvert property="resources" pathsep=",${line.separator}" dirsep="/">
      <fileset dir="${classes}" excludes="**/*.class META-INF/** application.properties"/>
      <globmapper from="${classes}/*" to='{"pattern": "\\Q*\\E"}'/>
    </pathconvert>
    <echo file="${folder}/resource-config.json">{"resources": {"includes": [${resources}]}}</echo>
  </target>
</project>
