package gar.x11.protocol;

/** The id of a set of drawing parameters. */
public record GraphicsContext(int id) implements Id {}
