package gar.paint;

import gar.geometry.Rect;
import gar.scene.BarStrip;
import gar.scene.Content;
import gar.scene.TitleStrip;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;

/** Draws everything that gar shows. For any thread. */
public final class Painter {
  private static final int MAX_TYPEFACES = 8;

  private final Logger log;
  private final Map<String, Typeface> typefaces = new HashMap<>();
  private final Fallbacks fallbacks = new Fallbacks();
  private boolean fontless;

  public Painter(Logger log) {
    this.log = log;
  }

  /** Paints one {@code part} of a title or a bar. */
  public Pixels paint(Content content, Rect part) {
    return content instanceof TitleStrip titles
        ? new TitlePainter(titles, typeface(titles.style())).paint(part)
        : layout((BarStrip) content).paint(part);
  }

  public BarLayout layout(BarStrip bar) {
    return new BarLayout(bar, typeface(bar.look().fonts(), bar.scale()));
  }

  /** One above the other, and no larger than the monitor that they are for. */
  public Pixels notices(List<Notice> notices, TitleStrip.Style style, Rect monitor) {
    return new TextBox(typeface(style), style, monitor).notices(notices);
  }

  public Pixels keys(KeySheet sheet, TitleStrip.Style style, Rect monitor) {
    return new TextBox(typeface(style), style, monitor).table(sheet);
  }

  private Typeface typeface(TitleStrip.Style style) {
    return typeface(List.of(style.font()), style.scale());
  }

  private synchronized Typeface typeface(List<String> fonts, double scale) {
    if (typefaces.size() > MAX_TYPEFACES) {
      typefaces.clear();
    }
    try {
      if (!fontless) {
        return typefaces.computeIfAbsent(
            scale + " " + fonts, key -> Typeface.load(fonts, scale, fallbacks));
      }
    } catch (RuntimeException | LinkageError | InternalError e) {
      fontless = true;
      log.warn(
          "title bars and notices have no text, because no font could be loaded; install fontconfig and a font such as DejaVu, then restart gar");
    }
    return new Typeface(List.of(), fallbacks);
  }
}
