package gar.paint;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Colors;
import gar.scene.TitleStrip;
import java.util.ArrayList;
import java.util.List;

/** Lays out a box of text with a heading. */
final class TextBox {
  private static final int BACKGROUND = 0x1f2329;
  private static final int TEXT = 0xe6e9ef;
  private static final int DIM_TEXT = 0x9aa3b2;
  private static final int RULE = 0x474b51;
  private static final int COLUMN_GAP = 2;
  private static final int NOTICE_LINES = 12;

  private final Typeface face;
  private final TitleStrip.Style style;
  private final int unit;
  private final int row;
  private final Rect room;

  TextBox(Typeface face, TitleStrip.Style style, Rect monitor) {
    this.face = face;
    this.style = style;
    this.unit = face.lineHeight();
    this.row = unit * 4 / 3;
    this.room = monitor.inset(2 * unit);
  }

  /** Each has a stripe down its left side, in the urgent colour for a problem. */
  Pixels notices(List<Notice> notices) {
    int most = Math.max(unit, Math.min(room.width(), 50 * unit));
    List<List<String>> texts = Lists.map(notices, notice -> wrapped(notice.text(), most));
    int width = 10 * unit;
    int height = 0;
    for (int i = 0; i < notices.size(); i++) {
      width = Math.max(width, face.bold().width(notices.get(i).heading()));
      for (String line : texts.get(i)) {
        width = Math.max(width, face.width(line));
      }
      height += heightOf(notices.get(i), texts.get(i));
    }
    Rect whole =
        new Rect(
            0, 0, Math.min(width, most) + 2 * unit, Math.min(height, Math.max(row, room.height())));
    Canvas canvas = new Canvas(whole.width(), whole.height());
    for (int i = 0, top = 0; i < notices.size(); i++) {
      Rect box = new Rect(0, top, whole.width(), heightOf(notices.get(i), texts.get(i)));
      draw(canvas, notices.get(i), texts.get(i), box);
      top = box.bottom();
    }
    return canvas.finish();
  }

  private int heightOf(Notice notice, List<String> lines) {
    return (lines.size() + (notice.heading().isEmpty() ? 0 : 1)) * row + unit;
  }

  private void draw(Canvas canvas, Notice notice, List<String> lines, Rect box) {
    canvas.fill(box, BACKGROUND);
    canvas.outline(box, line(), RULE);
    canvas.fill(
        box.sized(4 * line(), box.height()), notice.isProblem() ? style.alarm() : style.accent());
    Rect cell = new Rect(unit + line(), box.y() + unit / 2, box.width() - 2 * unit, row);
    if (!notice.heading().isEmpty()) {
      canvas.write(face.bold(), notice.heading(), cell, 0xffffff);
      cell = cell.at(cell.x(), cell.bottom());
    }
    for (String line : lines) {
      canvas.write(face, line, cell, TEXT);
      cell = cell.at(cell.x(), cell.bottom());
    }
  }

  private int line() {
    return Math.max(1, (int) Math.round(style.scale()));
  }

  /**
   * In as many columns as it takes, each as wide as its rows. Those that still do not fit are
   * counted in the last.
   */
  Pixels table(KeySheet sheet) {
    List<KeySheet.Row> all = sheet.rows();
    int tallest = Math.max(1, room.height() / row - 3 - sheet.footer().size());
    int height =
        Math.max(1, ceiling(all.size(), Math.max(1, ceiling(all.size(), Math.min(tallest, 24)))));
    List<List<KeySheet.Row>> columns = columns(all, height);
    while (height < tallest && count(columns) < all.size()) {
      columns = columns(all, ++height);
    }
    if (count(columns) < all.size()) {
      columns
          .get(columns.size() - 1)
          .set(
              height - 1,
              new KeySheet.Row(
                  "", (all.size() - count(columns) + 1) + " more: garctl get-bindings"));
    }
    int rowsWidth = columns.stream().mapToInt(this::pitch).sum() - COLUMN_GAP * unit;
    int widest =
        sheet.footer().stream()
            .mapToInt(face::width)
            .reduce(Math.max(face.bold().width(sheet.heading()), rowsWidth), Math::max);
    Canvas canvas = box(sheet, Math.min(widest, room.width()), height);
    int left = 0;
    for (List<KeySheet.Row> column : columns) {
      draw(canvas, column, left);
      left += pitch(column);
    }
    return canvas.finish();
  }

  /** As many columns as there is room for, and at least one. */
  private List<List<KeySheet.Row>> columns(List<KeySheet.Row> all, int height) {
    List<List<KeySheet.Row>> columns = new ArrayList<>();
    for (int first = 0, width = -COLUMN_GAP * unit; first < all.size(); first += height) {
      List<KeySheet.Row> column =
          new ArrayList<>(all.subList(first, Math.min(all.size(), first + height)));
      width += pitch(column);
      if (first > 0 && width > room.width()) {
        break;
      }
      columns.add(column);
    }
    return columns;
  }

  private static int count(List<List<KeySheet.Row>> columns) {
    return columns.stream().mapToInt(List::size).sum();
  }

  private int keysWidth(List<KeySheet.Row> column) {
    return unit
        + Math.min(
            20 * unit,
            column.stream().mapToInt(each -> face.bold().width(each.keys())).max().orElse(0));
  }

  private int pitch(List<KeySheet.Row> column) {
    return keysWidth(column)
        + Math.max(
            6 * unit,
            Math.min(
                20 * unit,
                column.stream().mapToInt(each -> face.width(each.description())).max().orElse(0)))
        + COLUMN_GAP * unit;
  }

  private void draw(Canvas canvas, List<KeySheet.Row> column, int left) {
    int keys = keysWidth(column);
    int width = pitch(column) - COLUMN_GAP * unit;
    for (int i = 0; i < column.size(); i++) {
      KeySheet.Row each = column.get(i);
      if (each.keys().isEmpty()) {
        canvas.write(face.bold(), each.description(), cell(left, i, width), TEXT);
      } else {
        canvas.write(
            face.bold(),
            each.keys(),
            cell(left, i, keys - unit),
            Colors.blend(style.accent(), TEXT, 0.35));
        canvas.write(face, each.description(), cell(left + keys, i, width - keys), TEXT);
      }
    }
  }

  private Canvas box(KeySheet sheet, int width, int rows) {
    int end = cell(0, rows, 0).y();
    int footer = sheet.footer().isEmpty() ? 0 : sheet.footer().size() * row + unit;
    Rect whole = new Rect(0, 0, width + 2 * unit, end + footer + unit * 3 / 4);
    Canvas canvas = new Canvas(whole.width(), whole.height());
    canvas.fill(whole, BACKGROUND);
    canvas.outline(whole, 2 * line(), style.accent());
    canvas.write(face.bold(), sheet.heading(), new Rect(unit, unit * 3 / 4, width, row), 0xffffff);
    canvas.fill(new Rect(unit, unit + row, width, line()), RULE);
    canvas.fill(new Rect(unit, end + unit / 2, footer > 0 ? width : 0, line()), RULE);
    for (int i = 0; i < sheet.footer().size(); i++) {
      canvas.write(
          face, sheet.footer().get(i), new Rect(unit, end + unit + i * row, width, row), DIM_TEXT);
    }
    return canvas;
  }

  private Rect cell(int left, int line, int width) {
    return new Rect(unit + left, unit * 3 / 2 + (line + 1) * row, width, row);
  }

  private List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().limit(NOTICE_LINES).toList()) {
      String rest = Typeface.printable(paragraph);
      while (!rest.isEmpty() && lines.size() < NOTICE_LINES) {
        int fits = Math.max(1, face.fitting(rest, "", width));
        int end =
            fits == rest.length() || rest.lastIndexOf(' ', fits) <= 0
                ? fits
                : rest.lastIndexOf(' ', fits);
        lines.add(rest.substring(0, end));
        rest = rest.substring(end).stripLeading();
      }
    }
    return lines;
  }

  private static int ceiling(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
