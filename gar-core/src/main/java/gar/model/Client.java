package gar.model;

import org.jspecify.annotations.Nullable;

/**
 * A managed window.
 *
 * @param placement where it floats, or last floated; null if it never has
 * @param used orders windows by their last focus; zero if it never had it
 * @param raised orders floats from the bottom up
 */
public record Client(
    WindowId id,
    Hints hints,
    Verdict verdict,
    Flags flags,
    @Nullable Placement placement,
    long used,
    long raised) {
  public boolean is(Flag flag) {
    return flags.has(flag);
  }

  /** Whether it has a place in its workspace's tree. */
  public boolean isTile() {
    return !is(Flag.FLOATING) && !is(Flag.HIDDEN);
  }

  public boolean isFloat() {
    return is(Flag.FLOATING) && !is(Flag.HIDDEN);
  }

  public boolean isMaximized() {
    return is(Flag.MAXIMIZED_HORZ) && is(Flag.MAXIMIZED_VERT);
  }

  public boolean canFocus() {
    return !is(Flag.HIDDEN) && !hints.type().isPassing();
  }

  public Client with(Flag flag, boolean on) {
    return is(flag) == on ? this : withFlags(flags.with(flag, on));
  }

  public Client withFlags(Flags other) {
    return new Client(id, hints, verdict, other, placement, used, raised);
  }

  public Client withHints(Hints other) {
    return new Client(id, other, verdict, flags, placement, used, raised);
  }

  public Client withVerdict(Verdict other) {
    return new Client(id, hints, other, flags, placement, used, raised);
  }

  public Client withPlacement(@Nullable Placement other) {
    return new Client(id, hints, verdict, flags, other, used, raised);
  }

  public Client withUsed(long other) {
    return new Client(id, hints, verdict, flags, placement, other, raised);
  }

  public Client withRaised(long other) {
    return new Client(id, hints, verdict, flags, placement, used, other);
  }
}
