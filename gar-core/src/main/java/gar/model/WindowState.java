package gar.model;

/** Something that is true or false of a window. */
public enum WindowState {
  FLOATING,
  /** Out of sight on any workspace: minimized, in a scratchpad, or swallowed. */
  HIDDEN,
  FULLSCREEN,
  /** Told that it is fullscreen, while it keeps its place. */
  TILE_FULLSCREEN,
  MAXIMIZED_HORZ,
  MAXIMIZED_VERT,
  STICKY,
  ABOVE,
  BELOW,
  MODAL,
  SKIP_TASKBAR,
  SKIP_PAGER,
  URGENT
}
