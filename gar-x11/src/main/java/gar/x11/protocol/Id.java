package gar.x11.protocol;

/** A 32-bit name for something in the server. Zero is {@code None}. */
public sealed interface Id
    permits Drawable, Atom, Colormap, Cursor, Font, GraphicsContext, Picture {
  int id();
}
