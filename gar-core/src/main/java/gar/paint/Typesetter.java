package gar.paint;

import static java.util.stream.Collectors.joining;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import gar.geometry.Rect;
import gar.ui.Font;
import gar.ui.FontName;
import gar.ui.TextMetrics;
import gar.ui.Widget;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Measures and draws text with Pango. For one thread at a time. */
final class Typesetter implements TextMetrics, AutoCloseable {
  /**
   * What is longer than this many characters for each line is cut, since no screen has room for it.
   */
  private static final int MAX_LINE_LENGTH = 600;

  private static final int MAX_MARKUP_LENGTH = 8192;
  private static final int MAX_FONTS = 32;
  private static final int MAX_SIZES = 400;

  /** A font that Pango has loaded, with the height of a line and the place of its baseline. */
  private record Face(Pointer description, int height, int baseline) {}

  private record Measured(String text, Font font, boolean isMarkup, int maxLines, int room) {}

  private final Pointer fontMap = Pango.pango_cairo_font_map_new();
  private final Pointer context = Pango.pango_font_map_create_context(fontMap);
  private final Map<Font, Face> faces = new HashMap<>();
  private final Map<Measured, Rect> sizes = new HashMap<>();
  private final Consumer<String> warnings;
  private double scale;

  /**
   * The user's {@code language} chooses among the regional forms of Chinese and Japanese
   * characters.
   */
  Typesetter(String language, Consumer<String> warnings) {
    this.warnings = warnings;
    Pango.pango_context_set_language(context, Pango.pango_language_from_string(language));
  }

  @Override
  public Rect measure(Widget.Text text, int room) {
    Face face = faceOf(text.font());
    if (text.text().isEmpty()) {
      return new Rect(0, 0, 0, face.height);
    }
    if (sizes.size() >= MAX_SIZES) {
      sizes.clear();
    }
    boolean wraps = text.maxLines() > 1;
    return sizes.computeIfAbsent(
        new Measured(text.text(), text.font(), text.isMarkup(), text.maxLines(), wraps ? room : 0),
        any -> {
          Pointer layout = layoutOf(text, face);
          if (wraps) {
            limit(layout, text, face, room);
          }
          Rect size = sizeOf(layout);
          GLib.g_object_unref(layout);
          return wraps ? size : size.sized(size.width(), face.height);
        });
  }

  /** Bad markup earns a warning, and shows as it is written. */
  @Override
  public String plain(String markup) {
    return parse(markup).orElse(markup);
  }

  /**
   * Draws a text. A single line stands on its font's baseline, whichever other fonts it borrows
   * from.
   */
  void draw(Canvas canvas, Widget.Text text, Rect area) {
    Face face = faceOf(text.font());
    Pointer layout = layoutOf(text, face);
    Rect size = measure(text, area.width());
    if (text.maxLines() > 1 || size.width() > area.width()) {
      limit(layout, text, face, area.width());
    }
    double left =
        text.maxLines() > 1
            ? 0
            : Math.floor(Math.max(0, area.width() - size.width()) * text.align());
    int top =
        (area.height() - size.height() + 1) / 2
            + (text.maxLines() > 1 ? 0 : face.baseline - baselineOf(layout));
    canvas.setColor(text.color());
    Cairo.cairo_move_to(canvas.pen, area.x() + left, area.y() + top);
    Pango.pango_cairo_show_layout(canvas.pen, layout);
    GLib.g_object_unref(layout);
  }

  @Override
  public void close() {
    forgetFaces();
    GLib.g_object_unref(context);
    GLib.g_object_unref(fontMap);
  }

  private Optional<String> parse(String markup) {
    PointerByReference text = new PointerByReference();
    PointerByReference error = new PointerByReference();
    String cut =
        markup.substring(0, Math.min(markup.length(), MAX_MARKUP_LENGTH)).replace('\0', ' ');
    if (Pango.pango_parse_markup(cut, -1, 0, null, text, null, error) == 0) {
      warnings.accept(
          "The markup \""
              + cut.substring(0, Math.min(cut.length(), 100))
              + "\" shows as it is written: "
              + GLib.takeMessage(error));
      return Optional.empty();
    }
    String plain = text.getValue().getString(0, "UTF-8");
    GLib.g_free(text.getValue());
    return Optional.of(plain);
  }

  private Pointer layoutOf(Widget.Text text, Face face) {
    setScale(text.font().scale());
    Pointer layout = Pango.pango_layout_new(context);
    Pango.pango_layout_set_font_description(layout, face.description);
    String markup =
        text.isMarkup() ? printable(text.text(), text.maxLines(), MAX_MARKUP_LENGTH) : "";
    if (text.isMarkup() && parse(markup).isPresent()) {
      Pango.pango_layout_set_markup(layout, markup, -1);
    } else {
      Pango.pango_layout_set_text(
          layout, printable(text.text(), text.maxLines(), MAX_LINE_LENGTH * text.maxLines()), -1);
    }
    return layout;
  }

  private static void limit(Pointer layout, Widget.Text text, Face face, int room) {
    Pango.pango_layout_set_width(
        layout, Math.max(1, Math.min(room, Short.MAX_VALUE)) * Pango.SCALE);
    Pango.pango_layout_set_ellipsize(layout, Pango.ELLIPSIZE_END);
    if (text.maxLines() > 1) {
      int spacing = face.height / 4;
      Pango.pango_layout_set_wrap(layout, Pango.WRAP_WORD_CHAR);
      Pango.pango_layout_set_spacing(layout, spacing * Pango.SCALE);
      Pango.pango_layout_set_height(
          layout, text.maxLines() * (face.height + spacing) * Pango.SCALE);
    }
  }

  /**
   * Turns control characters into spaces, and so too each line break past the lines that may show.
   */
  private static String printable(String text, int lines, int maxLength) {
    StringBuilder kept = new StringBuilder();
    int breaks = lines - 1;
    for (int at = 0;
        at < text.length() && kept.length() < maxLength;
        at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      boolean isBreak = c == '\n' && breaks-- > 0;
      kept.appendCodePoint(
          !isBreak && (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) ? ' ' : c);
    }
    return kept.toString();
  }

  private Face faceOf(Font font) {
    if (faces.size() >= MAX_FONTS && !faces.containsKey(font)) {
      forgetFaces();
    }
    return faces.computeIfAbsent(font, this::load);
  }

  private Face load(Font font) {
    Fonts.missing(font.names()).forEach(warnings);
    String first = font.names().get(0);
    Pointer description = Pango.pango_font_description_from_string(FontName.forPango(first));
    Pango.pango_font_description_set_family(
        description,
        Stream.concat(
                font.names().stream().flatMap(name -> Fonts.familiesOf(name).stream()),
                Stream.of("sans-serif"))
            .distinct()
            .collect(joining(",")));
    Pango.pango_font_description_set_absolute_size(
        description, Math.max(1, FontName.pixels(first) * font.scale()) * Pango.SCALE);
    if (font.isBold()) {
      Pango.pango_font_description_set_weight(description, Pango.WEIGHT_BOLD);
    }
    Pointer sample = layoutOf(Widget.text("x", font, 0), new Face(description, 0, 0));
    Face face = new Face(description, sizeOf(sample).height(), baselineOf(sample));
    GLib.g_object_unref(sample);
    return face;
  }

  /** The context's dpi counts for the sizes that markup names. */
  private void setScale(double wanted) {
    if (wanted != scale) {
      scale = wanted;
      Pango.pango_cairo_context_set_resolution(context, 96 * scale);
    }
  }

  private void forgetFaces() {
    faces.values().forEach(face -> Pango.pango_font_description_free(face.description));
    faces.clear();
  }

  private static int baselineOf(Pointer layout) {
    return Math.round((float) Pango.pango_layout_get_baseline(layout) / Pango.SCALE);
  }

  private static Rect sizeOf(Pointer layout) {
    int[] width = new int[1];
    int[] height = new int[1];
    Pango.pango_layout_get_pixel_size(layout, width, height);
    return new Rect(0, 0, width[0], height[0]);
  }
}
