package gar.api;

/** How a workspace shows its tiles. */
public enum LayoutName {
  BSP,
  MASTER_STACK,
  GRID,
  MONOCLE,
  MANUAL;

  /** Whether the screen shows the tree as it is, rather than another arrangement of its tiles. */
  public boolean showsTheTree() {
    return this == BSP || this == MANUAL;
  }
}
