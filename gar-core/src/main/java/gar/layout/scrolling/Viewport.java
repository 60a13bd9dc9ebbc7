package gar.layout.scrolling;

import gar.api.EnumNames;
import gar.api.Setting;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.tree.WindowId;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The part of a strip that the monitor shows.
 *
 * @param offset the place on the strip that is at the left of the area, in pixels
 * @param focus the window whose column the viewport last went by
 */
record Viewport(int offset, Mode mode, @Nullable WindowId focus, @Nullable Anchor anchor) {
  static final Viewport START = new Viewport(0, Mode.FOLLOWING, null, null);

  private static final ValueType<Integer> NUMBER =
      ValueType.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /** How the viewport treats the focused column. Each mode lasts until the focus moves. */
  enum Mode {
    /** It moves as little as shows the whole column. */
    FOLLOWING,
    CENTRED,
    /** It does not move, as long as some of the column shows. */
    HELD
  }

  /**
   * A window of the first column in view. It keeps its place on the screen when the strip grows or
   * shrinks, so that a change to the left of the view is not seen.
   *
   * @param start where its column began
   * @param length how long the strip was then
   */
  record Anchor(WindowId window, int start, int length) {}

  /** Gives the viewport for a strip as it is now. */
  Viewport following(Strip strip, WindowId focused, Setting.Centring centring) {
    int column = strip.columnOf(focused).orElseThrow();
    int width = strip.area.width();
    int last = offsetIn(strip);
    Mode next = focused.equals(focus) ? mode : modeAfterFocusChange(strip, column, centring);
    boolean isHeld =
        next == Mode.HELD
            && strip.end(column) > last
            && strip.start(column) < last + width
            && (anchor == null || anchor.length == strip.length());
    if (isHeld) {
      return at(strip, last, next, focused);
    } else if (next == Mode.CENTRED || centring == Setting.Centring.ALWAYS) {
      int room = Math.max(0, width - strip.end(column) + strip.start(column));
      return at(
          strip,
          strip.start(column) - room / 2,
          next == Mode.CENTRED ? next : Mode.FOLLOWING,
          focused);
    }
    int showing = Math.min(Math.max(last, strip.end(column) - width), strip.start(column));
    return at(
        strip, Math.max(0, Math.min(showing, strip.length() - width)), Mode.FOLLOWING, focused);
  }

  Viewport with(Mode other, @Nullable WindowId focused) {
    return new Viewport(offset, other, focused, anchor);
  }

  /** Gives the viewport for a strip that the user has changed, which ends any holding. */
  Viewport released() {
    return mode == Mode.HELD ? with(Mode.FOLLOWING, focus) : this;
  }

  /** Moves the viewport along the strip, whatever that strip's length becomes. */
  Viewport movedBy(int pixels) {
    return new Viewport(offset + pixels, mode, focus, null);
  }

  Map<String, Object> toPlain() {
    Map<String, Object> plain = new TreeMap<>(Map.of("offset", offset, "mode", EnumNames.of(mode)));
    if (focus != null) {
      plain.put("focus", focus.value());
    }
    if (anchor != null) {
      plain.putAll(
          Map.of(
              "anchor",
              anchor.window.value(),
              "anchor_start",
              anchor.start,
              "length",
              anchor.length));
    }
    return plain;
  }

  static Viewport parse(Map<?, ?> plain) {
    ToIntFunction<String> number = key -> NUMBER.parse(key, plain.get(key));
    return new Viewport(
        number.applyAsInt("offset"),
        ValueType.oneOf(Mode.values()).parse("mode", plain.get("mode")),
        plain.containsKey("focus") ? new WindowId(number.applyAsInt("focus")) : null,
        plain.containsKey("anchor")
            ? new Anchor(
                new WindowId(number.applyAsInt("anchor")),
                number.applyAsInt("anchor_start"),
                number.applyAsInt("length"))
            : null);
  }

  private int offsetIn(Strip strip) {
    if (anchor == null || anchor.length == strip.length()) {
      return offset;
    }
    OptionalInt column = strip.columnOf(anchor.window);
    return column.isPresent() ? offset + strip.start(column.getAsInt()) - anchor.start : offset;
  }

  private Mode modeAfterFocusChange(Strip strip, int column, Setting.Centring centring) {
    OptionalInt last =
        focus == null || centring != Setting.Centring.OVERFLOW
            ? OptionalInt.empty()
            : strip.columnOf(focus);
    if (last.isEmpty()) {
      return Mode.FOLLOWING;
    } else if (last.getAsInt() == column) {
      return mode == Mode.CENTRED ? mode : Mode.FOLLOWING;
    }
    int both =
        strip.end(Math.max(column, last.getAsInt()))
            - strip.start(Math.min(column, last.getAsInt()));
    return both > strip.area.width() ? Mode.CENTRED : Mode.FOLLOWING;
  }

  /**
   * The focused window is the likeliest to leave its column, so another is the anchor if there is
   * one.
   */
  private static Viewport at(Strip strip, int offset, Mode mode, WindowId focused) {
    int first = strip.firstAfter(offset);
    WindowId anchor =
        Lists.first(strip.root.node(first).windows(), window -> !window.equals(focused))
            .orElse(focused);
    return new Viewport(
        offset, mode, focused, new Anchor(anchor, strip.start(first), strip.length()));
  }
}
