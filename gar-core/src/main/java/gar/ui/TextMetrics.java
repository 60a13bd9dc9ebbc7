package gar.ui;

import gar.geometry.Rect;

/**
 * Measures text. The painter does that with Pango, and tests with a fixed width for each character.
 */
public interface TextMetrics {
  /** Gives text no room, for a layout in which no place depends on it. */
  TextMetrics NONE =
      new TextMetrics() {
        @Override
        public Rect measure(Widget.Text text, int room) {
          return new Rect(0, 0, 0, 0);
        }

        @Override
        public String plain(String markup) {
          return markup;
        }
      };

  /**
   * Gives the size of a text. One that may have several lines is wrapped at a width of {@code
   * room}.
   */
  Rect measure(Widget.Text text, int room);

  /** Gives the text that some markup shows. */
  String plain(String markup);

  default int lineHeight(Font font) {
    return measure(Widget.text("", font, 0), 0).height();
  }
}
