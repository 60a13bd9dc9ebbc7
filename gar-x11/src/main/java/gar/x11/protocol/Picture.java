package gar.x11.protocol;

/** The id of a drawable as RENDER sees it. */
public record Picture(int id) implements Id {}
