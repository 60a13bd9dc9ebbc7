package gar.x11.protocol;

/** A pointer shape's id. */
public record Cursor(int id) implements Id {
  public static final Cursor NONE = new Cursor(0);
}
