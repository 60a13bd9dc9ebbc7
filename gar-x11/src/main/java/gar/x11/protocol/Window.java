package gar.x11.protocol;

/** A window's id. */
public record Window(int id) implements Drawable {
  public static final Window NONE = new Window(0);

  public boolean isNone() {
    return id == 0;
  }
}
