package gar.x11;

/** The id of a set of drawing parameters. */
public record GraphicsContext(int id) implements Id {}
