package gar.paint;

import gar.model.Rect;
import gar.scene.TitleStrip;
import java.util.ArrayList;
import java.util.List;

/** Lays out a box of text with a heading. */
final class TextBox {
  private static final int BACKGROUND = 0x1f2329;
  private static final int TEXT = 0xe6e9ef;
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

  Pixels notice(String heading, String text) {
    int most = Math.max(unit, Math.min(room.width(), 50 * unit));
    List<String> lines = wrapped(text, most);
    int width = Math.max(10 * unit, face.bold().width(heading));
    for (String line : lines) {
      width = Math.max(width, face.width(line));
    }
    Canvas canvas = box(heading, Math.min(width, most), lines.size(), style.urgent());
    for (int i = 0; i < lines.size(); i++) {
      canvas.write(face, lines.get(i), cell(0, i, Math.min(width, most)), TEXT);
    }
    return canvas.finish();
  }

  /** In as many columns as it takes. Rows that still do not fit are counted in the last. */
  Pixels table(String heading, List<BindingRows.Row> all) {
    int keys =
        unit
            + Math.min(
                20 * unit,
                all.stream().mapToInt(each -> face.bold().width(each.keys())).max().orElse(0));
    int words =
        Math.max(
            6 * unit,
            Math.min(
                20 * unit,
                all.stream().mapToInt(each -> face.width(each.description())).max().orElse(0)));
    int pitch = keys + words + 2 * unit;
    int tallest = Math.max(1, room.height() / row - 2);
    int columns =
        Math.max(
            1,
            Math.min(
                (room.width() + 2 * unit) / pitch, ceiling(all.size(), Math.min(tallest, 24))));
    int height = Math.max(1, Math.min(tallest, ceiling(all.size(), columns)));
    List<BindingRows.Row> rows =
        new ArrayList<>(all.subList(0, Math.min(all.size(), columns * height)));
    if (rows.size() < all.size()) {
      rows.set(
          rows.size() - 1,
          new BindingRows.Row("", (all.size() - rows.size() + 1) + " more: garctl get-bindings"));
    }
    Canvas canvas =
        box(heading, Math.min(columns * pitch - 2 * unit, room.width()), height, style.accent());
    for (int i = 0; i < rows.size(); i++) {
      int left = i / height * pitch;
      BindingRows.Row each = rows.get(i);
      if (each.keys().isEmpty()) {
        canvas.write(face.bold(), each.description(), cell(left, i % height, keys + words), TEXT);
      } else {
        canvas.write(
            face.bold(),
            each.keys(),
            cell(left, i % height, keys - unit),
            Canvas.blend(style.accent(), TEXT, 0.35));
        canvas.write(face, each.description(), cell(left + keys, i % height, words), TEXT);
      }
    }
    return canvas.finish();
  }

  private Canvas box(String heading, int width, int rows, int edge) {
    Rect whole = new Rect(0, 0, width + 2 * unit, cell(0, rows, 0).y() + unit * 3 / 4);
    Canvas canvas = new Canvas(whole.width(), whole.height());
    canvas.fill(whole, edge);
    canvas.fill(whole.inset((int) Math.round(2 * style.scale())), BACKGROUND);
    canvas.write(face.bold(), heading, new Rect(unit, unit * 3 / 4, width, row), 0xffffff);
    canvas.fill(
        new Rect(unit, unit + row, width, Math.max(1, (int) style.scale())),
        Canvas.blend(BACKGROUND, TEXT, 0.2));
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
