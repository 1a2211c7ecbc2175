<!-- A native build would run this at the start of every command. The menus configure the toolkit when they open. -->
<linker>
  <assembly fullname="Terminal.Gui">
    <type fullname="Terminal.Gui.ModuleInitializers">
      <method signature="System.Void InitializeConfiguration()" body="stub" />
    </type>
  </assembly>
</linker>
