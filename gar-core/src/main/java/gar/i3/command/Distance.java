package gar.i3.command;

import gar.api.Length;

/** A distance in an i3 command: pixels, or hundredths of some length if it {@code isShare}. */
record Distance(int amount, boolean isShare) {
  /** The most pixels that a call of gar's takes. */
  private static final int MAX_PIXELS = 32_000;

  static Distance parse(Tokenizer in) {
    return new Distance(in.requireNumber(), in.takeStart("px", "ppt").equals("ppt"));
  }

  /** Reads a distance that may be left out at the end of a command. */
  static Distance parseOr(Tokenizer in, Distance usual) {
    if (in.isAtNumber()) {
      return parse(in);
    }
    in.requireEnd();
    return usual;
  }

  /** Limits pixels to what a call takes. */
  static int limited(long pixels) {
    return (int) Math.max(-MAX_PIXELS, Math.min(pixels, MAX_PIXELS));
  }

  /** Gives the pixels, where the whole has a {@code length}. */
  int of(int length) {
    return limited(isShare ? (long) length * amount / 100 : amount);
  }

  Distance negated() {
    return new Distance(-amount, isShare);
  }

  Length toLength() {
    return isShare
        ? new Length.Percent(Math.max(-100, Math.min(amount, 100)))
        : new Length.Pixels(limited(amount));
  }
}
