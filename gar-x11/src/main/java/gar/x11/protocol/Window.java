package gar.x11.protocol;

import org.jspecify.annotations.Nullable;

/** A window's id. */
public record Window(int id) implements Drawable {
  public static final Window NONE = new Window(0);

  public boolean isNone() {
    return id == 0;
  }

  // Written out, here and in Atom: a record's own take milliseconds to link on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Window window && window.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
