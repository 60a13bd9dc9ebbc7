package gar.model;

import org.jspecify.annotations.Nullable;

/** An application's window, by the number that the X server and the user know it by. */
public record WindowId(int value) {
  // Written out, here and in Rect: a record's own take milliseconds to link on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindowId id && id.value == value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
