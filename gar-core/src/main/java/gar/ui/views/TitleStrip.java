package gar.ui.views;

import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.tree.WindowId;
import gar.ui.Colors;
import gar.ui.Font;
import gar.ui.Icon;
import gar.ui.Insets;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import gar.ui.WidgetLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The title of a window, or those of a group's tabs. */
public record TitleStrip(List<Title> titles, boolean stacked, int width, int height, Style style)
    implements View {
  /**
   * One title.
   *
   * @param window for a tab that holds a container, its last used window
   * @param windows all that it stands for
   * @param active whether it is the tab that its group shows
   */
  public record Title(
      WindowId window,
      List<WindowId> windows,
      String text,
      boolean isMarkup,
      @Nullable Icon icon,
      int iconPadding,
      boolean active,
      boolean focused,
      TitlePaint paint) {}

  /** The place of a title, which a click finds. */
  public record Tab(Title title, boolean isCloseButton) implements Item {
    @Override
    public String text() {
      return title.text;
    }
  }

  /**
   * How titles are drawn.
   *
   * @param align from 0 for the left to 1 for the right
   * @param ground the background of a title without the focus
   * @param accent the mark of the focused tab
   */
  public record Style(
      String font, double scale, double align, boolean buttons, int ground, int accent) {}

  /** The side of the square that an icon gets in a title of some height. */
  public static int iconSide(int rowHeight) {
    return Math.max(1, rowHeight - 2 * (rowHeight / 10));
  }

  /** The place of one of {@code count} titles in a strip. */
  public static Rect slot(Rect strip, boolean stacked, int count, int index) {
    int length = stacked ? strip.height() : strip.width();
    int start = length * index / count;
    int share = length * (index + 1) / count - start;
    return stacked
        ? new Rect(strip.x(), strip.y() + start, strip.width(), share)
        : new Rect(strip.x() + start, strip.y(), share, strip.height());
  }

  @Override
  public int background() {
    return Lists.first(titles, Title::focused)
        .map(title -> title.paint.background())
        .orElse(style.ground);
  }

  /**
   * Finds what lies at a point within the strip. No place depends on a text, so this needs no
   * painter.
   */
  public Optional<Tab> tabAt(Point point) {
    return WidgetLayout.of(build(TextMetrics.NONE), TextMetrics.NONE)
        .itemAt(point, Tab.class)
        .map(WidgetLayout.Found::item);
  }

  @Override
  public Widget build(TextMetrics metrics) {
    Rect whole = new Rect(0, 0, width, height);
    List<Widget> tabs = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      Rect slot = slot(whole, stacked, titles.size(), i);
      Title title = titles.get(i);
      tabs.add(
          marked(label(title, slot), i)
              .filled(Colors.opaque(title.paint.background()), 0)
              .standingFor(new Tab(title, false))
              .at(slot));
    }
    return new Widget.Layers(tabs).sized(width, height);
  }

  private Widget label(Title title, Rect slot) {
    int line = line();
    int padding = (title.paint.outline().isPresent() ? 2 : 8) * line;
    int side = iconSide(slot.height());
    boolean hasButton = style.buttons && slot.width() >= 4 * slot.height();
    Widget start =
        title.icon != null && slot.width() > side + 8 * line
            ? new Widget.Image(title.icon, side)
                .padded(
                    new Insets(
                        0, title.iconPadding + 6 * line, 0, padding + title.iconPadding - 2 * line))
            : Widget.nothing().sized(padding, 0);
    Widget text =
        Widget.text(
                title.text, new Font(style.font, style.scale), Colors.opaque(title.paint.text()))
            .asMarkup(title.isMarkup)
            .aligned(style.align);
    return Widget.row(
        0,
        start,
        text.flexible(),
        hasButton ? closeButton(title, slot.height()) : Widget.nothing().sized(padding, 0));
  }

  private Widget closeButton(Title title, int side) {
    int color = Colors.opaque(Colors.blend(title.paint.background(), title.paint.text(), 0.8));
    return new Widget.Cross(color, line())
        .padded(Insets.all(side * 3 / 10))
        .sized(side, side)
        .standingFor(new Tab(title, true));
  }

  /** Adds i3's outline, or else the line between two tabs and the mark of the shown one. */
  private Widget marked(Widget label, int index) {
    Title title = titles.get(index);
    int line = line();
    if (title.paint.outline().isPresent()) {
      return label.bordered(Colors.opaque(title.paint.outline().get()), Insets.all(1), 0);
    }
    Widget tab = label;
    if (title.active && titles.size() > 1) {
      int mark =
          title.focused
              ? style.accent
              : Colors.blend(title.paint.background(), title.paint.text(), 0.5);
      tab =
          tab.bordered(
              Colors.opaque(mark),
              stacked ? new Insets(0, 0, 0, 3 * line) : new Insets(0, 0, 2 * line, 0),
              0);
    }
    int parting =
        Colors.opaque(Colors.blend(style.ground, 0, Colors.isLight(style.ground) ? 0.2 : 0.6));
    return index == 0
        ? tab
        : tab.bordered(parting, stacked ? new Insets(line, 0, 0, 0) : new Insets(0, 0, 0, line), 0);
  }

  private int line() {
    return Look.scaled(1, style.scale);
  }
}
