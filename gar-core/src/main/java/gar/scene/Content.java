package gar.scene;

/** What gar paints in a window of its own. Equal contents look the same. */
public sealed interface Content permits TitleStrip, BarStrip {
  int width();

  int height();

  /** The colour that shows until it has been painted, as {@code 0xRRGGBB}. */
  int background();
}
