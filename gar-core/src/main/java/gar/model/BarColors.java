package gar.model;

/**
 * The colours of one item on the bar, each {@code 0xRRGGBB} or {@link #NONE}.
 *
 * @param underlineWidth in pixels at 96 dpi
 */
public record BarColors(
    int foreground, int background, int border, int underline, int underlineWidth) {
  /** The bar's own colour shows. */
  public static final int NONE = -1;

  public static final BarColors PLAIN = text(NONE);

  public static BarColors text(int foreground) {
    return new BarColors(foreground, NONE, NONE, NONE, 0);
  }
}
