package gar.api;

/** How a group shows its titles: in one row, or one above another. */
public enum TabStyle {
  TABBED,
  STACKED
}
