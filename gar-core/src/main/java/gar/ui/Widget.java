package gar.ui;

import gar.geometry.Rect;
import gar.tree.WindowId;
import java.util.List;

/**
 * A part of a picture. Widgets are values, so equal trees look the same. Lengths are the screen's
 * pixels, and colours are {@code 0xAARRGGBB}.
 *
 * <pre>
 * Widget.row(8, icon, Widget.text(name, font, color).flexible())
 *     .padded(Insets.all(4))
 *     .filled(background, radius)
 *     .standingFor(item)
 * </pre>
 *
 * <p>{@link WidgetLayout} gives each widget its rectangle.
 */
public sealed interface Widget {

  /** As a width or a height, this leaves the widget its own. */
  int NATURAL = -1;

  /**
   * A text that is centred between the top and the bottom, and ends in an ellipsis where it does
   * not fit.
   *
   * @param align from 0 for the left to 1 for the right
   * @param maxLines with more than one, the text is wrapped
   */
  record Text(String text, Font font, int color, boolean isMarkup, double align, int maxLines)
      implements Widget {
    public Text asMarkup(boolean markup) {
      return new Text(text, font, color, markup, align, maxLines);
    }

    public Text aligned(double share) {
      return new Text(text, font, color, isMarkup, share, maxLines);
    }

    public Text wrapped(int lines) {
      return new Text(text, font, color, isMarkup, align, lines);
    }
  }

  /** An icon, scaled to a square in the middle of its rectangle. */
  record Image(Icon icon, int side) implements Widget {}

  /**
   * A window's picture, which only the X server has. It covers its rectangle from the top left
   * corner on.
   *
   * @param version tells a newer picture from an older one
   */
  record Thumbnail(WindowId window, long version, Rect size) implements Widget {}

  /** The two diagonals of its rectangle, as on a close button. */
  record Cross(int color, int thickness) implements Widget {}

  /**
   * Children side by side or one above the other, each as long as it needs unless it is {@link
   * Flexible}.
   */
  record Line(boolean isRow, int gap, List<Widget> children) implements Widget {}

  /** Children over each other, the last on top. */
  record Layers(List<Widget> children) implements Widget {}

  /** A widget that changes how one other is placed or drawn. */
  sealed interface Wrapper extends Widget {
    Widget child();
  }

  record Padded(Widget child, Insets insets) implements Wrapper {}

  /** A background. Its round corners also cut the child. */
  record Filled(Widget child, int color, int radius) implements Wrapper {}

  /** A border along the inside of the rectangle. It takes no room from the child. */
  record Bordered(Widget child, int color, Insets widths, int radius) implements Wrapper {}

  record Sized(Widget child, int width, int height) implements Wrapper {}

  /** In a {@link Line}, a child that shares what the others leave, by its weight. */
  record Flexible(Widget child, int weight) implements Wrapper {}

  /** In {@link Layers}, a child that has only a part of the rectangle, counted from its corner. */
  record At(Widget child, Rect part) implements Wrapper {}

  record Tagged(Widget child, Item item) implements Wrapper {}

  /** Makes a widget that shows nothing, and needs no room. */
  static Widget nothing() {
    return new Layers(List.of());
  }

  static Text text(String text, Font font, int color) {
    return new Text(text, font, color, false, 0, 1);
  }

  static Widget row(int gap, List<Widget> children) {
    return new Line(true, gap, List.copyOf(children));
  }

  static Widget row(int gap, Widget... children) {
    return row(gap, List.of(children));
  }

  static Widget column(int gap, List<Widget> children) {
    return new Line(false, gap, List.copyOf(children));
  }

  static Widget column(int gap, Widget... children) {
    return column(gap, List.of(children));
  }

  default Widget padded(Insets insets) {
    return new Padded(this, insets);
  }

  default Widget filled(int color, int radius) {
    return new Filled(this, color, radius);
  }

  default Widget bordered(int color, Insets widths, int radius) {
    return new Bordered(this, color, widths, radius);
  }

  default Widget sized(int width, int height) {
    return new Sized(this, width, height);
  }

  default Widget flexible() {
    return new Flexible(this, 1);
  }

  default Widget at(Rect part) {
    return new At(this, part);
  }

  default Widget standingFor(Item item) {
    return new Tagged(this, item);
  }
}
