package gar.api;

/** How a workspace shows its tiles. */
public enum LayoutName {
  BSP,
  MASTER_STACK,
  GRID,
  MONOCLE
}
