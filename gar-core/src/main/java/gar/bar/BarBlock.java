package gar.bar;

import gar.config.BoundAction;
import gar.ui.Icon;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One piece of text on the bar.
 *
 * @param shortText what shows when the bar is too full
 * @param figure the number by which its module's {@code states} style it
 * @param name with the {@code instance}, what a click on it reports
 * @param clicks what the config does at a click on this very block, by button
 */
public record BarBlock(
    String text,
    String shortText,
    BlockStyle style,
    Spacing spacing,
    OptionalDouble figure,
    @Nullable Icon icon,
    String name,
    String instance,
    Map<Integer, BoundAction> clicks) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");

  /**
   * The room that a block takes, in pixels at 96 dpi.
   *
   * @param minText a text whose width it has at least
   * @param align from 0 for the left to 1 for the right
   * @param separator whether a line stands in the gap
   * @param gap the blank room after it
   * @param isOwn whether a status command has chosen all this, so that the block needs no padding
   */
  public record Spacing(
      int minWidth, String minText, double align, boolean separator, int gap, boolean isOwn) {
    public static final Spacing USUAL = new Spacing(0, "", 0.5, false, 0, false);
  }

  /** Makes a block whose figure is the first number in its text, outside any tag of markup. */
  public static BarBlock of(String text, BlockStyle style) {
    Matcher number = NUMBER.matcher(text.replaceAll("<[^<>]{1,300}>", ""));
    return new BarBlock(
        text,
        text,
        style,
        Spacing.USUAL,
        number.find()
            ? OptionalDouble.of(Double.parseDouble(number.group()))
            : OptionalDouble.empty(),
        null,
        "",
        "",
        Map.of());
  }

  /** Gives the blocks of a module that says one line: none if that is empty. */
  public static List<BarBlock> line(String text) {
    return text.isEmpty() ? List.of() : List.of(of(text, BlockStyle.PLAIN));
  }

  public BarBlock named(String otherName, String otherInstance) {
    return new BarBlock(
        text, shortText, style, spacing, figure, icon, otherName, otherInstance, clicks);
  }

  public BarBlock spaced(String otherShortText, Spacing otherSpacing) {
    return new BarBlock(
        text, otherShortText, style, otherSpacing, figure, icon, name, instance, clicks);
  }

  public BarBlock withFigure(double other) {
    return new BarBlock(
        text, shortText, style, spacing, OptionalDouble.of(other), icon, name, instance, clicks);
  }

  public BarBlock withIcon(@Nullable Icon other) {
    return new BarBlock(text, shortText, style, spacing, figure, other, name, instance, clicks);
  }

  public BarBlock withClicks(Map<Integer, BoundAction> other) {
    return new BarBlock(text, shortText, style, spacing, figure, icon, name, instance, other);
  }
}
