package gar.model;

/** A set of {@link WindowState}s. */
public record WindowStates(int bits) {
  public static final WindowStates NONE = new WindowStates(0);

  public boolean has(WindowState flag) {
    return (bits & 1 << flag.ordinal()) != 0;
  }

  public WindowStates with(WindowState flag, boolean on) {
    return has(flag) == on ? this : new WindowStates(bits ^ 1 << flag.ordinal());
  }
}
