package gar.x11.protocol;

/** A colormap's id. */
public record Colormap(int id) implements Id {}
