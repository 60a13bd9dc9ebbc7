package gar.api;

import java.util.List;

/** How a workspace shows its tiles. */
public enum LayoutName {
  BSP,
  MASTER_STACK,
  GRID,
  MONOCLE,
  MANUAL,
  /** Any layout that the config has added. */
  CUSTOM;

  private static final List<String> BUILT_IN = EnumNames.of(values()).subList(0, CUSTOM.ordinal());

  public static List<String> builtIn() {
    return BUILT_IN;
  }

  public static LayoutName of(String name) {
    return BUILT_IN.contains(name) ? values()[BUILT_IN.indexOf(name)] : CUSTOM;
  }
}
