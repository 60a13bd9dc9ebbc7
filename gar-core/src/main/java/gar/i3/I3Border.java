package gar.i3;

import gar.placement.FrameExtents;

/** The border styles of i3, in the order in which {@code border toggle} goes through them. */
public enum I3Border {
  NORMAL,
  NONE,
  PIXEL;

  public static I3Border of(FrameExtents extents) {
    return of(extents.titleHeight() > 0, extents.border());
  }

  public static I3Border of(boolean hasTitle, int width) {
    return hasTitle ? NORMAL : width > 0 ? PIXEL : NONE;
  }

  public I3Border next() {
    return values()[(ordinal() + 1) % values().length];
  }
}
