package gar.paint;

import gar.host.Log;
import gar.input.Binding;
import gar.layout.Bar;
import gar.model.Rect;
import java.util.List;

/** Draws everything that gar shows. For one thread. */
public final class Painter {
  private final Log log;
  private String loaded = "";
  private Typeface typeface = Typeface.BLANK;
  private boolean fontless;

  public Painter(Log log) {
    this.log = log;
  }

  /** The colour behind one title. */
  public static int background(Bar.Title title, Bar.Style style) {
    if (title.urgent()) {
      return Sheet.blend(style.unfocused(), style.urgent(), 0.6);
    }
    return title.focused()
        ? style.focused()
        : title.active() ? style.unfocused() : Sheet.blend(style.unfocused(), 0, 0.3);
  }

  public Picture bar(Bar bar) {
    Bar.Style style = bar.style();
    Typeface face = typeface(style);
    Sheet sheet = new Sheet(bar.width(), bar.height());
    int line = Math.max(1, (int) Math.round(style.scale()));
    for (int i = 0; i < bar.titles().size(); i++) {
      Bar.Title title = bar.titles().get(i);
      Rect area = bar.areaOf(i);
      int background = background(title, style);
      sheet.fill(area, background);
      if (i > 0) {
        sheet.fill(
            bar.stacked() ? area.sized(area.width(), line) : area.sized(line, area.height()),
            Sheet.blend(style.unfocused(), 0, 0.6));
      }
      if (title.active() && bar.titles().size() > 1) {
        Rect marker =
            bar.stacked()
                ? area.sized(3 * line, area.height())
                : new Rect(area.x(), area.bottom() - 2 * line, area.width(), 2 * line);
        sheet.fill(
            marker, title.focused() ? style.accent() : Sheet.blend(background, style.text(), 0.35));
      }
      Rect room = new Rect(area.x() + 8 * line, area.y(), area.width() - 16 * line, area.height());
      if (room.width() > 0 && room.height() > 0) {
        sheet.write(
            face,
            title.text(),
            room,
            title.focused() || title.urgent()
                ? style.text()
                : Sheet.blend(background, style.text(), 0.65));
      }
    }
    return sheet.finish();
  }

  /** An error, no larger than the monitor that it is for. */
  public Picture notice(String heading, String text, Bar.Style style, Rect monitor) {
    return new Panel(typeface(style), style, monitor).notice(heading, text);
  }

  public Picture bindings(List<Binding> bindings, Bar.Style style, Rect monitor) {
    return new Panel(typeface(style), style, monitor).table("gar keys", Legend.of(bindings));
  }

  private Typeface typeface(Bar.Style style) {
    String wanted = style.scale() + " " + style.font();
    if (!fontless && !wanted.equals(loaded)) {
      try {
        typeface = Typeface.load(style.font(), style.scale());
        loaded = wanted;
      } catch (RuntimeException | LinkageError | InternalError e) {
        fontless = true;
        log.warn(
            "title bars and notices have no text, because no font could be loaded; install fontconfig and a font such as DejaVu, then restart gar");
      }
    }
    return typeface;
  }
}
