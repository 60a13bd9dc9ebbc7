package gar.x11.protocol;

import org.jspecify.annotations.Nullable;

/** A name that the server has turned into a number. */
public record Atom(int id) implements Id {
  public static final Atom NONE = new Atom(0);

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atom atom && atom.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
