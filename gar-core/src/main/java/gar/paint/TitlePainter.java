package gar.paint;

import gar.geometry.Rect;
import gar.model.Colors;
import gar.scene.TitlePaint;
import gar.scene.TitleStrip;

/** Draws a title bar, or a strip of tabs. */
record TitlePainter(TitleStrip strip, Typeface face) {
  Pixels paint(Rect part) {
    Canvas canvas = new Canvas(part);
    for (int i = 0; i < strip.titles().size(); i++) {
      if (strip.areaOf(i).intersection(part).area() > 0) {
        canvas.fill(strip.areaOf(i), strip.titles().get(i).paint().background());
        markTab(canvas, i);
        label(canvas, i);
      }
    }
    return canvas.finish();
  }

  private int line() {
    return Math.max(1, (int) Math.round(strip.style().scale()));
  }

  private void markTab(Canvas canvas, int index) {
    TitleStrip.Title title = strip.titles().get(index);
    TitlePaint paint = title.paint();
    Rect area = strip.areaOf(index);
    if (paint.outline().isPresent()) {
      canvas.outline(area, 1, paint.outline().get());
      return;
    }
    if (index > 0) {
      canvas.fill(
          strip.stacked() ? area.sized(area.width(), line()) : area.sized(line(), area.height()),
          Colors.blend(strip.style().ground(), 0, 0.6));
    }
    if (title.active() && strip.titles().size() > 1) {
      Rect marker =
          strip.stacked()
              ? area.sized(3 * line(), area.height())
              : new Rect(area.x(), area.bottom() - 2 * line(), area.width(), 2 * line());
      canvas.fill(
          marker,
          title.focused()
              ? strip.style().accent()
              : Colors.blend(paint.background(), paint.text(), 0.5));
    }
  }

  private void label(Canvas canvas, int index) {
    TitleStrip.Title title = strip.titles().get(index);
    TitlePaint paint = title.paint();
    Rect area = strip.areaOf(index);
    Rect button = strip.buttonOf(index);
    int padding = (paint.outline().isPresent() ? 2 : 8) * line();
    int left = area.x() + padding;
    int side = TitleStrip.iconSide(area.height());
    if (title.icon() != null && area.width() > side + 8 * line()) {
      left += title.iconPadding();
      canvas.draw(
          title.icon(),
          new Rect(left - 2 * line(), area.y() + (area.height() - side) / 2, side, side));
      left += side + title.iconPadding() + 4 * line();
    }
    if (button.width() > 0) {
      canvas.cross(
          button.inset(button.width() * 3 / 10),
          line(),
          Colors.blend(paint.background(), paint.text(), 0.8));
    }
    int right = button.width() > 0 ? button.x() : area.right() - padding;
    left += (int) (Math.max(0, right - left - face.width(title.text())) * strip.style().align());
    if (right > left && area.height() > 0) {
      canvas.write(
          face, title.text(), new Rect(left, area.y(), right - left, area.height()), paint.text());
    }
  }
}
