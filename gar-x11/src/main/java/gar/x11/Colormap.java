package gar.x11;

/** A colormap's id. */
public record Colormap(int id) implements Id {}
