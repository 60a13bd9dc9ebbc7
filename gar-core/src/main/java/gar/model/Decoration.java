package gar.model;

/** How much of a frame a window asks for, in its Motif hints. */
public enum Decoration {
  FULL,
  BORDER,
  NONE
}
