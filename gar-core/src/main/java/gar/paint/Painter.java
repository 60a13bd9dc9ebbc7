package gar.paint;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.os.NativeLibraries;
import gar.ui.Colors;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lays views out and draws them. Without its libraries it says so once, and draws only backgrounds.
 * For any thread.
 */
public final class Painter {
  /** A module that prints new bad markup every second is not named for ever. */
  private static final int MAX_WARNINGS = 20;

  private final String language;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private @Nullable Typesetter typesetter;
  private boolean lacksLibraries;

  /**
   * The {@code language} is the user's, such as {@code ja_JP}. Each of the {@code warnings} comes
   * once.
   */
  public Painter(String language, Consumer<String> warnings) {
    this.language = language;
    this.warnings = warnings;
  }

  public synchronized WidgetLayout layOut(View view) {
    TextMetrics metrics = typesetter().map(TextMetrics.class::cast).orElse(TextMetrics.NONE);
    return WidgetLayout.of(view.build(metrics), metrics);
  }

  /** Paints one {@code part} of a picture. */
  public synchronized Pixels paint(WidgetLayout layout, Rect part) {
    List<WidgetLayout.Placed> inPart =
        Lists.filter(layout.placed(), each -> each.visible().intersection(part).area() > 0);
    Typesetter text = typesetter().orElse(null);
    if (text == null) {
      return backgrounds(inPart, part);
    }
    Canvas canvas = new Canvas(part);
    inPart.forEach(each -> draw(canvas, each, text));
    return canvas.finish();
  }

  /**
   * Takes up the fonts that were installed since the last call, and says whether there were any.
   * Warnings may come again afterwards.
   */
  public synchronized boolean reloadFonts() {
    warned.clear();
    if (typesetter == null || !Fonts.rescan()) {
      return false;
    }
    typesetter.close();
    typesetter = null;
    return true;
  }

  /** Gives the warnings for some fonts, which will then not come again as those are used. */
  public synchronized List<String> checkFonts(Collection<String> names) {
    List<String> missing = Fonts.missing(names);
    warned.addAll(Lists.map(missing, Painter::gist));
    return missing;
  }

  private static void draw(Canvas canvas, WidgetLayout.Placed placed, Typesetter typesetter) {
    Widget widget = placed.widget();
    Rect area = placed.area();
    if (widget instanceof Widget.Filled filled && Colors.alpha(filled.color()) > 0) {
      canvas.within(placed, () -> canvas.fill(area, filled.color(), filled.radius()));
    } else if (widget instanceof Widget.Bordered border) {
      canvas.within(placed, () -> canvas.border(area, border));
    } else if (widget instanceof Widget.Text text && !text.text().isEmpty()) {
      canvas.within(placed, () -> typesetter.draw(canvas, text, area));
    } else if (widget instanceof Widget.Image image && image.side() > 0) {
      canvas.within(
          placed,
          () -> canvas.draw(image.icon(), area.sized(image.side(), image.side()).centredOn(area)));
    } else if (widget instanceof Widget.Thumbnail) {
      canvas.within(placed, canvas::erase); // The X server puts the picture under the hole.
    } else if (widget instanceof Widget.Cross cross) {
      canvas.within(placed, () -> canvas.cross(area, cross));
    }
  }

  private static Pixels backgrounds(List<WidgetLayout.Placed> placed, Rect part) {
    int[] pixels = new int[(int) part.area()];
    for (WidgetLayout.Placed each : placed) {
      if (each.widget() instanceof Widget.Filled filled && Colors.alpha(filled.color()) > 0) {
        Rect area = each.visible().intersection(part);
        for (int y = area.y(); y < area.bottom(); y++) {
          int start = (y - part.y()) * part.width() + area.x() - part.x();
          Arrays.fill(pixels, start, start + area.width(), Colors.opaque(filled.color()));
        }
      }
    }
    return new Pixels(part.width(), part.height(), pixels);
  }

  private Optional<Typesetter> typesetter() {
    if (typesetter == null && !lacksLibraries) {
      try {
        typesetter = new Typesetter(language, this::warn);
      } catch (LinkageError missing) {
        lacksLibraries = true;
        warnings.accept("The bar, titles and notices have no text; " + NativeLibraries.FOR_DRAWING);
      }
    }
    return Optional.ofNullable(typesetter);
  }

  /**
   * A module's bad markup may change every second, so two warnings about markup count as one if it
   * begins alike.
   */
  private static String gist(String warning) {
    return warning.replaceFirst("(?s)^(The markup \".{0,12}).*", "$1").replaceAll("\\d", "");
  }

  private void warn(String warning) {
    if (warned.size() < MAX_WARNINGS && warned.add(gist(warning))) {
      warnings.accept(warning);
    }
  }
}
