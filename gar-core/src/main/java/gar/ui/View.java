package gar.ui;

/** Something that gar shows. A view is immutable, and is turned into widgets off the event loop. */
public interface View {
  /** Builds the widgets, whose natural size is that of the picture. */
  Widget build(TextMetrics metrics);

  /** Gives the colour that shows until the view has been painted, as {@code 0xRRGGBB}. */
  default int background() {
    return 0;
  }

  /** Says whether the view needs a window through which a compositor shows what lies behind. */
  default boolean isTranslucent() {
    return false;
  }
}
