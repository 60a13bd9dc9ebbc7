package gar.x11.protocol;

/** An off-screen picture's id. */
public record Pixmap(int id) implements Drawable {
  public static final Pixmap NONE = new Pixmap(0);
}
