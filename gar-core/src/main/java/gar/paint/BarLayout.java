package gar.paint;

import gar.geometry.Rect;
import gar.model.BarBlock;
import gar.model.BarColors;
import gar.model.BarSettings;
import gar.scene.BarStrip;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Where each item of a bar lies. A window's title gives up room first, and then blocks are
 * shortened. Workspaces are shortened once they would take two thirds of it.
 */
public final class BarLayout {
  /** An item with the text that it shows, and its place within the bar. */
  public record Placed(BarStrip.Item item, String text, Rect area) {}

  private final BarStrip strip;
  private final Typeface face;
  private final List<Placed> placed = new ArrayList<>();
  private final boolean workspacesShortened;
  private final boolean shortened;
  private final int titleRoom;

  BarLayout(BarStrip strip, Typeface face) {
    this.strip = strip;
    this.face = face;
    workspacesShortened = totalWidth(BarLayout::isWorkspace, item -> false) > strip.width() * 2 / 3;
    shortened =
        totalWidth(item -> !isTitle(item), item -> isWorkspace(item) && workspacesShortened)
            > strip.width();
    titleRoom = Math.max(0, strip.width() - totalWidth(item -> !isTitle(item), this::isShort));
    int leftEnd = place(strip.left(), 0, 0, strip.width());
    int rightStart = Math.max(leftEnd, strip.width() - width(strip.right()));
    int middle = width(strip.center());
    place(
        strip.center(),
        Math.max(leftEnd, Math.min((strip.width() - middle) / 2, rightStart - middle)),
        leftEnd,
        rightStart);
    place(strip.right(), strip.width() - width(strip.right()), leftEnd, strip.width());
  }

  /** From left to right, without those that have no room. */
  public List<Placed> items() {
    return placed;
  }

  Pixels paint(Rect part) {
    Canvas canvas = new Canvas(part);
    canvas.fill(new Rect(0, 0, strip.width(), strip.height()), strip.background());
    for (Placed each : placed) {
      paint(canvas, each);
    }
    return canvas.finish();
  }

  private void paint(Canvas canvas, Placed each) {
    BarBlock.Spacing spacing = each.item.block().spacing();
    BarColors colors = each.item.block().colors();
    Rect area = each.area;
    if (colors.background() != BarColors.NONE) {
      canvas.fill(area, colors.background());
    }
    if (colors.border() != BarColors.NONE) {
      canvas.outline(area, scaled(1), colors.border());
    }
    if (colors.underline() != BarColors.NONE) {
      int thickness = scaled(colors.underlineWidth());
      canvas.fill(
          new Rect(area.x(), area.bottom() - thickness, area.width(), thickness),
          colors.underline());
    }
    if (spacing.separator() && each != placed.get(placed.size() - 1)) {
      canvas.fill(
          new Rect(area.right() - scaled(1), area.height() / 4, scaled(1), area.height() / 2),
          strip.look().separator());
    }
    int room = area.width() - scaled(spacing.gap());
    int spare = (int) (Math.max(0, room - face.width(each.text)) * spacing.align());
    if (room > 0) {
      canvas.write(
          face,
          each.text,
          new Rect(area.x() + scaled(spacing.gap()) / 2 + spare, 0, room - spare, area.height()),
          colors.foreground() == BarColors.NONE ? strip.look().foreground() : colors.foreground());
    }
  }

  /** Places items in a row from {@code start}, cuts them to a range, and gives where they end. */
  private int place(List<BarStrip.Item> items, int start, int least, int most) {
    int left = start;
    for (BarStrip.Item item : items) {
      int from = Math.max(left, least);
      left += width(item);
      if (Math.min(left, most) > from) {
        placed.add(
            new Placed(
                item,
                text(item, isShort(item)),
                new Rect(from, 0, Math.min(left, most) - from, strip.height())));
      }
    }
    return Math.min(left, most);
  }

  private int totalWidth(Predicate<BarStrip.Item> counts, Predicate<BarStrip.Item> inShort) {
    int width = 0;
    for (List<BarStrip.Item> items : List.of(strip.left(), strip.center(), strip.right())) {
      for (BarStrip.Item item : items) {
        width += counts.test(item) ? naturalWidth(item, inShort.test(item)) : 0;
      }
    }
    return width;
  }

  private int width(List<BarStrip.Item> items) {
    int width = 0;
    for (BarStrip.Item item : items) {
      width += width(item);
    }
    return width;
  }

  private int width(BarStrip.Item item) {
    return Math.min(naturalWidth(item, isShort(item)), isTitle(item) ? titleRoom : strip.width());
  }

  private int naturalWidth(BarStrip.Item item, boolean inShort) {
    BarBlock.Spacing spacing = item.block().spacing();
    if (item.module().equals(BarSettings.TRAY)) {
      return strip.iconSide() + scaled(4);
    }
    int text =
        Math.max(
            face.width(text(item, inShort)),
            Math.max(scaled(spacing.minWidth()), face.width(spacing.minText())));
    return Math.max(text + scaled(spacing.gap()), isWorkspace(item) ? strip.height() : 0);
  }

  private static String text(BarStrip.Item item, boolean inShort) {
    return inShort ? item.block().shortText() : item.block().text();
  }

  private boolean isShort(BarStrip.Item item) {
    return isWorkspace(item) ? workspacesShortened : shortened;
  }

  private static boolean isWorkspace(BarStrip.Item item) {
    return item.module().equals(BarSettings.WORKSPACES);
  }

  private static boolean isTitle(BarStrip.Item item) {
    return item.module().equals(BarSettings.WINDOW_TITLE);
  }

  private int scaled(int pixels) {
    return pixels == 0 ? 0 : Math.max(1, (int) Math.round(pixels * strip.scale()));
  }
}
