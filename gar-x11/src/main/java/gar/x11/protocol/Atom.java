package gar.x11.protocol;

/** A name that the server has turned into a number. */
public record Atom(int id) implements Id {
  public static final Atom NONE = new Atom(0);
}
