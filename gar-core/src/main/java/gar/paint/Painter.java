package gar.paint;

import gar.config.Binding;
import gar.model.Rect;
import gar.scene.Content;
import gar.scene.TitleStrip;
import java.util.List;
import org.slf4j.Logger;

/** Draws everything that gar shows. For one thread. */
public final class Painter {
  private final Logger log;
  private String loaded = "";
  private Typeface typeface = Typeface.BLANK;
  private boolean fontless;

  public Painter(Logger log) {
    this.log = log;
  }

  /** The colour behind one title. */
  public static int background(TitleStrip.Title title, TitleStrip.Style style) {
    if (title.urgent()) {
      return Canvas.blend(style.unfocused(), style.urgent(), 0.6);
    }
    return title.focused()
        ? style.focused()
        : title.active() ? style.unfocused() : Canvas.blend(style.unfocused(), 0, 0.3);
  }

  public Pixels paint(Content content) {
    return titles((TitleStrip) content);
  }

  private Pixels titles(TitleStrip bar) {
    TitleStrip.Style style = bar.style();
    Typeface face = typeface(style);
    Canvas canvas = new Canvas(bar.width(), bar.height());
    int line = Math.max(1, (int) Math.round(style.scale()));
    for (int i = 0; i < bar.titles().size(); i++) {
      TitleStrip.Title title = bar.titles().get(i);
      Rect area = bar.areaOf(i);
      int background = background(title, style);
      canvas.fill(area, background);
      if (i > 0) {
        canvas.fill(
            bar.stacked() ? area.sized(area.width(), line) : area.sized(line, area.height()),
            Canvas.blend(style.unfocused(), 0, 0.6));
      }
      if (title.active() && bar.titles().size() > 1) {
        Rect marker =
            bar.stacked()
                ? area.sized(3 * line, area.height())
                : new Rect(area.x(), area.bottom() - 2 * line, area.width(), 2 * line);
        canvas.fill(
            marker,
            title.focused() ? style.accent() : Canvas.blend(background, style.text(), 0.35));
      }
      Rect room = new Rect(area.x() + 8 * line, area.y(), area.width() - 16 * line, area.height());
      if (room.width() > 0 && room.height() > 0) {
        canvas.write(
            face,
            title.text(),
            room,
            title.focused() || title.urgent()
                ? style.text()
                : Canvas.blend(background, style.text(), 0.65));
      }
    }
    return canvas.finish();
  }

  /** An error, no larger than the monitor that it is for. */
  public Pixels notice(String heading, String text, TitleStrip.Style style, Rect monitor) {
    return new TextBox(typeface(style), style, monitor).notice(heading, text);
  }

  public Pixels bindings(List<Binding> bindings, TitleStrip.Style style, Rect monitor) {
    return new TextBox(typeface(style), style, monitor).table("gar keys", BindingRows.of(bindings));
  }

  private Typeface typeface(TitleStrip.Style style) {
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
