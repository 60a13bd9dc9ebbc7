package gar.model;

import org.jspecify.annotations.Nullable;

/**
 * A managed window.
 *
 * @param floatGeometry where it floats, or last floated; null if it never has
 * @param focusedAt orders windows by their last focus; zero if it never had it
 * @param raisedAt orders floats from the bottom up
 */
public record Client(
    WindowId id,
    Hints hints,
    RuleEffects ruleEffects,
    WindowStates states,
    @Nullable FloatGeometry floatGeometry,
    long focusedAt,
    long raisedAt) {
  public boolean is(WindowState flag) {
    return states.has(flag);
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

  public Client with(WindowState flag, boolean on) {
    return is(flag) == on ? this : withStates(states.with(flag, on));
  }

  public Client withStates(WindowStates other) {
    return new Client(id, hints, ruleEffects, other, floatGeometry, focusedAt, raisedAt);
  }

  public Client withHints(Hints other) {
    return new Client(id, other, ruleEffects, states, floatGeometry, focusedAt, raisedAt);
  }

  public Client withRuleEffects(RuleEffects other) {
    return new Client(id, hints, other, states, floatGeometry, focusedAt, raisedAt);
  }

  public Client withFloatGeometry(@Nullable FloatGeometry other) {
    return new Client(id, hints, ruleEffects, states, other, focusedAt, raisedAt);
  }

  public Client withFocusedAt(long other) {
    return new Client(id, hints, ruleEffects, states, floatGeometry, other, raisedAt);
  }

  public Client withRaisedAt(long other) {
    return new Client(id, hints, ruleEffects, states, floatGeometry, focusedAt, other);
  }
}
