package gar.x11.protocol;

/** Something that holds pixels. */
public sealed interface Drawable extends Id permits Window, Pixmap {}
