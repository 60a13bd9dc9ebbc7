package gar.bar.modules;

import gar.bar.BarModule;
import gar.bar.ModuleOptions;
import java.util.Map;
import java.util.function.Function;

/** Lists the built-in modules. A new module is one class, and one line here. */
public final class Modules {
  public static final String WORKSPACES = "workspaces";
  public static final String TRAY = "tray";
  public static final String KEYBOARD = "keyboard";
  public static final String TASKS = "tasks";
  public static final String STATUS = "status";

  /** Makes each module from its table in the config. */
  public static final Map<String, Function<ModuleOptions, BarModule>> BUILT_IN =
      Map.ofEntries(
          Map.entry(WORKSPACES, WorkspacesModule::new),
          Map.entry("mode", options -> new ModeModule()),
          Map.entry("layout", options -> new LayoutModule()),
          Map.entry("window_title", WindowTitleModule::new),
          Map.entry(TASKS, TasksModule::new),
          Map.entry(KEYBOARD, KeyboardModule::new),
          Map.entry(TRAY, TrayModule::new),
          Map.entry("datetime", ClockModule::new),
          Map.entry("battery", BatteryModule::new),
          Map.entry("volume", VolumeModule::new),
          Map.entry("backlight", BacklightModule::new),
          Map.entry("cpu", CpuModule::new),
          Map.entry("memory", MemoryModule::new),
          Map.entry("disk", DiskModule::new),
          Map.entry("network", NetworkModule::new));

  private Modules() {}
}
