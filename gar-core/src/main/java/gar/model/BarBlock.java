package gar.model;

/**
 * One piece of text on the bar, in the terms of i3bar's protocol.
 *
 * @param shortText what shows when the bar is too full
 * @param name with the {@code instance}, what a click on it reports
 */
public record BarBlock(
    String text,
    String shortText,
    BarColors colors,
    Spacing spacing,
    String name,
    String instance) {
  /**
   * The room that a block takes.
   *
   * @param minText a text whose width it has at least
   * @param align from 0 for the left to 1 for the right
   * @param separator whether a line follows it
   * @param gap the pixels between it and the next block, at 96 dpi
   */
  public record Spacing(int minWidth, String minText, double align, boolean separator, int gap) {
    public static final Spacing USUAL = new Spacing(0, "", 0.5, false, 16);
  }

  public static BarBlock of(String text, BarColors colors) {
    return new BarBlock(text, text, colors, Spacing.USUAL, "", "");
  }
}
