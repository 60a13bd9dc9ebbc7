package gar.model;

/** A set of {@link Flag}s. */
public record Flags(int bits) {
  public static final Flags NONE = new Flags(0);

  public boolean has(Flag flag) {
    return (bits & 1 << flag.ordinal()) != 0;
  }

  public Flags with(Flag flag, boolean on) {
    return has(flag) == on ? this : new Flags(bits ^ 1 << flag.ordinal());
  }
}
