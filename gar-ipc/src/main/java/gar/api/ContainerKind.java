package gar.api;

/** How a container shows its children. */
public enum ContainerKind {
  /** Side by side. */
  ROW,
  /** One above another. */
  COLUMN,
  /** One at a time, under a row of titles. */
  TABBED,
  /** One at a time, under a stack of titles. */
  STACKED;

  /** The split whose children lie along a direction. */
  public static ContainerKind along(Direction direction) {
    return direction.isHorizontal() ? ROW : COLUMN;
  }

  public static ContainerKind of(TabStyle style) {
    return style == TabStyle.TABBED ? TABBED : STACKED;
  }

  /** Whether it shows all its children at once. Otherwise it is a group of tabs. */
  public boolean isSplit() {
    return this == ROW || this == COLUMN;
  }

  /** Whether its children, or their titles, run from left to right. */
  public boolean isHorizontal() {
    return this == ROW || this == TABBED;
  }

  public boolean runsAlong(Direction direction) {
    return isHorizontal() == direction.isHorizontal();
  }

  /** A column for a row, and a row for anything else. */
  public ContainerKind turned() {
    return this == ROW ? COLUMN : ROW;
  }
}
