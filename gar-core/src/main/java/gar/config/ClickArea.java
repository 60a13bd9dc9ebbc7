package gar.config;

import java.util.Set;

/** A place where a button can be bound. */
public enum ClickArea {
  TITLEBAR,
  BORDER,
  /** The application's own part of a window, and the desktop. */
  INSIDE;
  public static final Set<ClickArea> ALL = Set.of(values());
}
