package gar.model;

import gar.geometry.FloatGeometry;
import gar.tree.WindowId;
import org.jspecify.annotations.Nullable;

/**
 * A managed window.
 *
 * @param floatGeometry where it floats, or last floated; null if it never has
 * @param tilePlace where it was in the tree, while it is minimized
 * @param focusedAt orders windows by their last focus; zero if it never had it
 * @param raisedAt orders floats from the bottom up, and minimized windows from the earliest
 * @param urgentAt orders urgent windows from the earliest
 */
public record Client(
    WindowId id,
    Hints hints,
    RuleEffects rules,
    WindowStates states,
    @Nullable FloatGeometry floatGeometry,
    @Nullable TilePlace tilePlace,
    long focusedAt,
    long raisedAt,
    long urgentAt) {

  /** A window that has just come. */
  public static Client of(WindowId id, Hints hints, RuleEffects rules, WindowStates states) {
    return new Client(id, hints, rules, states, null, null, 0, 0, 0);
  }

  public boolean is(WindowState flag) {
    return states.has(flag);
  }

  public boolean isFloating() {
    return is(WindowState.FLOATING);
  }

  public boolean isHidden() {
    return is(WindowState.HIDDEN);
  }

  public boolean isFullscreen() {
    return is(WindowState.FULLSCREEN);
  }

  public boolean isSticky() {
    return is(WindowState.STICKY);
  }

  public boolean isUrgent() {
    return is(WindowState.URGENT);
  }

  /** Whether it has a place in its workspace's tree. */
  public boolean isTile() {
    return !is(WindowState.FLOATING) && !is(WindowState.HIDDEN);
  }

  public boolean isFloat() {
    return is(WindowState.FLOATING) && !is(WindowState.HIDDEN);
  }

  public boolean isMaximized() {
    return is(WindowState.MAXIMIZED_HORZ) && is(WindowState.MAXIMIZED_VERT);
  }

  public boolean canFocus() {
    return !is(WindowState.HIDDEN) && !hints.type().isNeverFocused();
  }

  /**
   * Whether it is an on-screen keyboard or a desktop widget, which has the focus only if the user
   * names it.
   */
  public boolean isOnScreenWidget() {
    return isFloat() && (!hints.takesInput() || (isSticky() && is(WindowState.BELOW)));
  }

  public Client with(WindowState flag, boolean on) {
    return is(flag) == on ? this : withStates(states.with(flag, on));
  }

  public Client withStates(WindowStates other) {
    return new Client(
        id, hints, rules, other, floatGeometry, tilePlace, focusedAt, raisedAt, urgentAt);
  }

  public Client withHints(Hints other) {
    return new Client(
        id, other, rules, states, floatGeometry, tilePlace, focusedAt, raisedAt, urgentAt);
  }

  public Client withRules(RuleEffects other) {
    return new Client(
        id, hints, other, states, floatGeometry, tilePlace, focusedAt, raisedAt, urgentAt);
  }

  public Client withFloatGeometry(@Nullable FloatGeometry other) {
    return new Client(id, hints, rules, states, other, tilePlace, focusedAt, raisedAt, urgentAt);
  }

  public Client withFocusedAt(long other) {
    return new Client(
        id, hints, rules, states, floatGeometry, tilePlace, other, raisedAt, urgentAt);
  }

  public Client withRaisedAt(long other) {
    return new Client(
        id, hints, rules, states, floatGeometry, tilePlace, focusedAt, other, urgentAt);
  }

  public Client withTilePlace(@Nullable TilePlace other) {
    return new Client(
        id, hints, rules, states, floatGeometry, other, focusedAt, raisedAt, urgentAt);
  }

  public Client withUrgentAt(long other) {
    return new Client(
        id, hints, rules, states, floatGeometry, tilePlace, focusedAt, raisedAt, other);
  }
}
