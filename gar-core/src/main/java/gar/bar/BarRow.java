package gar.bar;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.ArrayList;
import java.util.List;

/**
 * Fits the blocks of a bar into its width.
 *
 * <p>A window's title and the tasks give up room first. Then the workspaces are shortened, then the
 * other blocks, and at last the workspaces furthest from the shown one go.
 */
final class BarRow {
  /**
   * A module with the blocks that it has now. Of workspaces, the one at {@code shown} must stay.
   */
  record Part(ShownModule module, List<BarBlock> blocks, int shown) {
    BarModule.Fit fit() {
      return module.module().fit();
    }
  }

  private final BlockWidgets widgets;
  private final List<List<Part>> sides;
  private final int width;
  private final int spacing;
  private final boolean shortensButtons;
  private final boolean shortens;
  private final int roomForButtons;
  private final int roomToShare;

  /** The {@code sides} are the left, the middle and the right. */
  BarRow(List<List<Part>> sides, int width, int spacing, BlockWidgets widgets) {
    this.sides = sides;
    this.width = width;
    this.spacing = spacing;
    this.widgets = widgets;
    int fixed =
        widthOf(BarModule.Fit.SQUARES, false)
            + spacing * Math.max(0, sides.stream().mapToInt(List::size).sum() - 1);
    int longOthers = fixed + widthOf(BarModule.Fit.SHORTEN, false);
    int longButtons = widthOf(BarModule.Fit.SCROLL, false);
    shortensButtons =
        longButtons > Math.min(width * 2 / 3, Math.max(width / 3, width - longOthers));
    int buttons = shortensButtons ? widthOf(BarModule.Fit.SCROLL, true) : longButtons;
    shortens = buttons + longOthers > width;
    int others = shortens ? fixed + widthOf(BarModule.Fit.SHORTEN, true) : longOthers;
    int forTitle = Math.min(widthOf(BarModule.Fit.SHRINK, false), width / 6);
    roomForButtons = Math.min(buttons, Math.max(width / 3, width - others - forTitle));
    roomToShare = Math.max(0, width - others - roomForButtons);
  }

  /**
   * Places the middle in the middle of the bar, unless a side is in the way. What does not fit of
   * the right side is cut at its left.
   */
  Widget build() {
    List<Widget> rows =
        Lists.map(sides, side -> Widget.row(spacing, Lists.map(side, this::fitted)));
    List<Integer> widths = Lists.map(rows, this::naturalWidth);
    int leftEnd = Math.min(width, widths.get(0));
    int rightStart = Math.max(leftEnd, width - widths.get(2));
    int middle =
        Math.max(
            leftEnd + spacing,
            Math.min((width - widths.get(1)) / 2, rightStart - spacing - widths.get(1)));
    Widget right =
        new Widget.Layers(
            List.of(rows.get(2).at(span(width - widths.get(2) - rightStart, widths.get(2)))));
    return new Widget.Layers(
        List.of(
            rows.get(0).at(span(0, leftEnd)),
            rows.get(1).at(span(middle, Math.max(0, Math.min(widths.get(1), rightStart - middle)))),
            right.at(span(rightStart, width - rightStart))));
  }

  private Rect span(int start, int length) {
    return new Rect(start, 0, length, widgets.height());
  }

  private Widget fitted(Part part) {
    return switch (part.fit()) {
      case SCROLL -> around(blocksOf(part, shortensButtons), part.shown);
      case SHRINK -> shrunk(part);
      case SHORTEN, SQUARES -> Widget.row(0, blocksOf(part, shortens));
    };
  }

  /** Keeps as many buttons on both sides of one as there is room for. */
  private Widget around(List<Widget> buttons, int shown) {
    int first = shown;
    int last = shown;
    int used = naturalWidth(buttons.get(shown));
    while (first > 0 || last < buttons.size() - 1) {
      boolean goesLeft = last == buttons.size() - 1 || (first > 0 && shown - first < last - shown);
      used += naturalWidth(buttons.get(goesLeft ? first - 1 : last + 1));
      if (used > roomForButtons) {
        break;
      }
      first -= goesLeft ? 1 : 0;
      last += goesLeft ? 0 : 1;
    }
    return Widget.row(0, buttons.subList(first, last + 1));
  }

  /**
   * Gives the blocks of a module equal parts of its share of the room, if they do not fit as they
   * are.
   */
  private Widget shrunk(Part part) {
    List<Widget> blocks = Lists.map(part.blocks, block -> widgets.of(part.module, block, false));
    int own = naturalWidth(Widget.row(0, blocks));
    int room = (int) ((long) roomToShare * own / Math.max(1, widthOf(BarModule.Fit.SHRINK, false)));
    return own <= room
        ? Widget.row(0, blocks)
        : Widget.row(0, Lists.map(blocks, Widget::flexible)).sized(room, 0);
  }

  private List<Widget> blocksOf(Part part, boolean isShort) {
    List<Widget> blocks = new ArrayList<>();
    for (BarBlock block : part.blocks) {
      blocks.add(
          Widget.row(
              0,
              widgets.of(part.module, block, isShort),
              widgets.gapAfter(block, blocks.size() == part.blocks.size() - 1)));
    }
    return blocks;
  }

  private int widthOf(BarModule.Fit fit, boolean isShort) {
    return sides.stream()
        .flatMap(List::stream)
        .filter(part -> part.fit() == fit)
        .mapToInt(part -> naturalWidth(Widget.row(0, blocksOf(part, isShort))))
        .sum();
  }

  private int naturalWidth(Widget widget) {
    return WidgetLayout.naturalWidth(widget, widgets.metrics());
  }
}
