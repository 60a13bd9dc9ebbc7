package gar.bar;

import gar.api.ValueType;
import gar.ui.Insets;
import gar.ui.Markup;
import gar.ui.Theme;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a block on the bar is drawn. A part that is null is left to the style beneath. Lengths are
 * pixels at 96 dpi.
 *
 * @param markup whether the text is Pango's markup
 */
public record BlockStyle(
    @Nullable ThemeColor foreground,
    @Nullable ThemeColor background,
    @Nullable Edge border,
    @Nullable Edge underline,
    @Nullable String font,
    @Nullable Insets padding,
    @Nullable Integer radius,
    @Nullable Boolean markup) {
  public static final BlockStyle PLAIN = colors(null, null);

  /** For what a window says, which stays text whatever its module's {@code markup} is. */
  public static final BlockStyle NO_MARKUP =
      new BlockStyle(null, null, null, null, null, null, null, false);

  /** Lines along some sides of a block. */
  public record Edge(ThemeColor color, Insets widths) {
    public static Edge underline(ThemeColor color, int width) {
      return new Edge(color, new Insets(0, 0, width, 0));
    }
  }

  public static BlockStyle colors(
      @Nullable ThemeColor foreground, @Nullable ThemeColor background) {
    return new BlockStyle(foreground, background, null, null, null, null, null, null);
  }

  public BlockStyle underlined(Edge line) {
    return new BlockStyle(foreground, background, border, line, font, padding, radius, markup);
  }

  /** Marks a name from a config as markup if it looks like that, as i3 does. */
  public BlockStyle forName(String name) {
    return Markup.isIn(name)
        ? new BlockStyle(foreground, background, border, underline, font, padding, radius, true)
        : this;
  }

  /**
   * Fills the parts that this style leaves open from another. A border takes the place of the
   * other's underline.
   */
  public BlockStyle over(BlockStyle below) {
    return new BlockStyle(
        either(foreground, below.foreground),
        either(background, below.background),
        either(border, below.border),
        border == null ? either(underline, below.underline) : underline,
        either(font, below.font),
        either(padding, below.padding),
        either(radius, below.radius),
        either(markup, below.markup));
  }

  /** Reads a style from a table of the config. */
  public static BlockStyle read(ModuleOptions table) {
    ModuleOptions line = table.table("underline");
    int width = line.get("width", ValueType.integer(0, 100), 2);
    Optional<ThemeColor> lineColor =
        line.color("color")
            .or(() -> line.has("width") ? Optional.of(Theme::accent) : Optional.empty());
    return new BlockStyle(
        table
            .color("foreground")
            .filter(color -> !color.equals(ThemeColor.TRANSPARENT))
            .orElse(null),
        table.color("background").orElse(null),
        table.color("border").map(color -> new Edge(color, Insets.all(1))).orElse(null),
        lineColor.map(color -> Edge.underline(color, width)).orElse(null),
        table.find("font", ValueType.text(200)).orElse(null),
        table.insets("padding", false).orElse(null),
        table.find("radius", ValueType.integer(0, 500)).orElse(null),
        table.find("markup", ValueType.BOOLEAN).orElse(null));
  }

  private static <T> @Nullable T either(@Nullable T own, @Nullable T other) {
    return own != null ? own : other;
  }
}
