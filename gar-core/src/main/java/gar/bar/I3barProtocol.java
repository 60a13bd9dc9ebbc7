package gar.bar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gar.api.ColorType;
import gar.api.CommandException;
import gar.ipc.Json;
import gar.ui.Insets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The header, the blocks and the clicks of i3bar's protocol. */
public final class I3barProtocol {
  private static final int MAX_BLOCKS = 100;
  private static final int MAX_SIGNAL = 64;
  private static final int MAX_PIXELS = 10_000;
  private static final int GAP = 12;
  private static final BlockStyle URGENT =
      BlockStyle.colors(ThemeColor.of(0xFFFFFFFF), ThemeColor.of(0xFF900000));

  /** What a program is told of a click. */
  public record Click(
      String name,
      String instance,
      int button,
      List<String> modifiers,
      int x,
      int y,
      int relativeX,
      int relativeY,
      int outputX,
      int outputY,
      int width,
      int height) {}

  private I3barProtocol() {}

  /**
   * What a program says of itself in its first line. Each signal is a name or a number.
   *
   * @param stopSignal pauses it while the bar is hidden; empty if it must never be paused
   */
  record Header(boolean wantsClicks, Optional<String> stopSignal, String contSignal) {
    /** How i3bar treats a program that prints plain lines. */
    static final Header NONE = new Header(false, Optional.of("STOP"), "CONT");
  }

  /** Reads a program's first line, which is empty if it is plain text. */
  static Optional<Header> header(String line) {
    try {
      if (line.stripLeading().startsWith("{")
          && Json.read(line.getBytes(UTF_8)) instanceof Map<?, ?> fields
          && fields.get("version") instanceof Number) {
        Optional<String> stop =
            Optional.of(signal(fields.get("stop_signal"), "STOP"))
                .filter(name -> !name.equals("0"));
        return Optional.of(
            new Header(
                Boolean.TRUE.equals(fields.get("click_events")),
                stop,
                signal(fields.get("cont_signal"), "CONT")));
      }
      return Optional.empty();
    } catch (CommandException plainText) {
      return Optional.empty();
    }
  }

  private static String signal(@Nullable Object given, String otherwise) {
    return given instanceof Integer number && number >= 0 && number <= MAX_SIGNAL
        ? number.toString()
        : otherwise;
  }

  /**
   * Reads the blocks of a status line. A field that is wrong counts as unset; malformed JSON is a
   * {@link CommandException}.
   *
   * @param onLimit hears of blocks that are left out
   */
  static List<BarBlock> blocks(String json, Consumer<String> onLimit) {
    List<BarBlock> blocks = new ArrayList<>();
    for (Object each : Json.read(json.getBytes(UTF_8)) instanceof List<?> list ? list : List.of()) {
      if (each instanceof Map<?, ?> fields && !text(fields, "full_text").isEmpty()) {
        if (blocks.size() == MAX_BLOCKS) {
          onLimit.accept("has printed more than the limit of " + MAX_BLOCKS + " blocks");
          break;
        }
        blocks.add(block(fields));
      }
    }
    return blocks;
  }

  /** One line, which leaves out the name and instance that the block lacks. */
  static byte[] encode(Click click) {
    Map<?, ?> fields = new LinkedHashMap<>((Map<?, ?>) requireNonNull(Json.toPlain(click)));
    fields.values().removeIf(""::equals);
    return Json.line(fields);
  }

  private static BarBlock block(Map<?, ?> fields) {
    String full = text(fields, "full_text");
    boolean isUrgent = Boolean.TRUE.equals(fields.get("urgent"));
    Insets widths =
        new Insets(
            pixels(fields.get("border_top"), 1),
            pixels(fields.get("border_right"), 1),
            pixels(fields.get("border_bottom"), 1),
            pixels(fields.get("border_left"), 1));
    BlockStyle.Edge border =
        color(fields.get("border")).map(color -> new BlockStyle.Edge(color, widths)).orElse(null);
    BlockStyle own =
        new BlockStyle(
            color(fields.get("color")).orElse(null),
            color(fields.get("background")).orElse(null),
            border,
            null,
            null,
            null,
            null,
            fields.containsKey("markup") ? text(fields, "markup").equals("pango") : null);
    double align =
        Math.max(0, List.of("left", "center", "right").indexOf(text(fields, "align"))) / 2.0;
    BarBlock.Spacing spacing =
        new BarBlock.Spacing(
            pixels(fields.get("min_width"), 0),
            text(fields, "min_width"),
            align,
            !Boolean.FALSE.equals(fields.get("separator")),
            pixels(fields.get("separator_block_width"), GAP),
            true);
    return BarBlock.of(full, isUrgent ? URGENT.over(own) : own)
        .spaced(fields.containsKey("short_text") ? text(fields, "short_text") : full, spacing)
        .named(text(fields, "name"), text(fields, "instance"));
  }

  private static String text(Map<?, ?> fields, String name) {
    return fields.get(name) instanceof String text ? text : "";
  }

  private static int pixels(@Nullable Object value, int otherwise) {
    return value instanceof Number number
        ? Math.max(0, Math.min(MAX_PIXELS, number.intValue()))
        : otherwise;
  }

  private static Optional<ThemeColor> color(@Nullable Object value) {
    try {
      return Optional.ofNullable(value)
          .map(given -> ThemeColor.of(ColorType.WITH_ALPHA.parse("color", given)));
    } catch (CommandException wrong) {
      return Optional.empty();
    }
  }
}
