<!-- ArchUnit would otherwise log every class that it reads. -->
<configuration>
  <root level="WARN"/>
</configuration>
