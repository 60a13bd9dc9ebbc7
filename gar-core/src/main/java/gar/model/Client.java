package gar.model;

import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.geometry.FloatGeometry;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A managed window.
 *
 * @param floatGeometry where it floats, or last floated; null if it never has
 * @param tilePlace where it was in the tree, while it is minimized
 * @param overrides what commands have set for this window, which counts before its rules
 * @param raisedAt orders floats from the bottom up, and minimized windows from the earliest
 * @param urgentAt orders urgent windows from the earliest
 */
public record Client(
    WindowId id,
    Hints hints,
    RuleEffects rules,
    ActionValues overrides,
    WindowStates states,
    @Nullable FloatGeometry floatGeometry,
    @Nullable TilePlace tilePlace,
    long raisedAt,
    long urgentAt) {

  /** A window that has just come. */
  public static Client of(WindowId id, Hints hints, RuleEffects rules, WindowStates states) {
    return new Client(id, hints, rules, ActionValues.NONE, states, null, null, 0, 0);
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

  /** Finds what a command has set for this window, or else what its rules say. */
  public <T> Optional<T> option(Parameter<T> action) {
    return overrides.find(action).or(() -> rules.find(action));
  }

  /** Says whether a command or a rule, and not its hints, has made the window float or tile. */
  public boolean isPlacedByUser() {
    return option(RuleAction.FLOATING).isPresent() || isFloating() == reasonsToFloat().isEmpty();
  }

  /** Lists each hint that makes a window float by itself. */
  public List<String> reasonsToFloat() {

    List<String> reasons = new ArrayList<>();
    if (hints.type() != WindowType.NORMAL) {
      reasons.add("its type is " + EnumNames.of(hints.type()));
    }
    if (hints.parent() != null) {
      reasons.add("it is transient for window " + hints.parent());
    }
    if (is(WindowState.MODAL)) {
      reasons.add("it is modal");
    }
    if (hints.size().isFixed()) {
      reasons.add("its minimum size is its maximum");
    }
    if (hints.qtFrameless() && is(WindowState.ABOVE)) {
      reasons.add("it is a Qt popup that keeps above");
    }
    if (isSticky() && rules.find(RuleAction.STICKY).isEmpty()) {
      reasons.add("it is sticky");
    }
    if (!hints.struts().isEmpty()) {
      reasons.add("it has a strut");
    }
    return reasons;
  }

  /** Ends maximizing along both axes. */
  public Client unmaximized() {
    return with(WindowState.MAXIMIZED_HORZ, false).with(WindowState.MAXIMIZED_VERT, false);
  }

  public Client with(WindowState flag, boolean on) {
    return is(flag) == on ? this : withStates(states.with(flag, on));
  }

  public Client withStates(WindowStates other) {
    return new Client(
        id, hints, rules, overrides, other, floatGeometry, tilePlace, raisedAt, urgentAt);
  }

  public Client withHints(Hints other) {
    return new Client(
        id, other, rules, overrides, states, floatGeometry, tilePlace, raisedAt, urgentAt);
  }

  public Client withRules(RuleEffects other) {
    return new Client(
        id, hints, other, overrides, states, floatGeometry, tilePlace, raisedAt, urgentAt);
  }

  /** Overrides what the rules say of an action, or follows them again if {@code value} is null. */
  public <T> Client withOverride(Parameter<T> action, @Nullable T value) {
    return new Client(
        id,
        hints,
        rules,
        overrides.with(action, value),
        states,
        floatGeometry,
        tilePlace,
        raisedAt,
        urgentAt);
  }

  public Client withFloatGeometry(@Nullable FloatGeometry other) {
    return new Client(id, hints, rules, overrides, states, other, tilePlace, raisedAt, urgentAt);
  }

  public Client withRaisedAt(long other) {
    return new Client(
        id, hints, rules, overrides, states, floatGeometry, tilePlace, other, urgentAt);
  }

  public Client withTilePlace(@Nullable TilePlace other) {
    return new Client(
        id, hints, rules, overrides, states, floatGeometry, other, raisedAt, urgentAt);
  }

  public Client withUrgentAt(long other) {
    return new Client(
        id, hints, rules, overrides, states, floatGeometry, tilePlace, raisedAt, other);
  }
}
