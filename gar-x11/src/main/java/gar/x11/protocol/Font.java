package gar.x11.protocol;

/** A server-side font's id. */
public record Font(int id) implements Id {}
