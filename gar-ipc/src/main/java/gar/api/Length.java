package gar.api;

/** A size or a distance: a number of pixels, or a share of the room that there is. */
public sealed interface Length {
  /** Gives the length in pixels, where the whole room has {@code room} of them. */
  int within(int room);

  record Pixels(int count) implements Length {
    @Override
    public int within(int room) {
      return count;
    }
  }

  record Percent(double percent) implements Length {
    @Override
    public int within(int room) {
      return (int) Math.round(room * percent / 100);
    }
  }
}
