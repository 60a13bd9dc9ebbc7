package gar.scene;

import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Icon;
import gar.model.State;
import gar.tree.WindowId;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The title of a window, or those of a group's tabs. */
public record TitleStrip(List<Title> titles, boolean stacked, int width, int height, Style style)
    implements Content {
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
      @Nullable Icon icon,
      int iconPadding,
      boolean active,
      boolean focused,
      TitlePaint paint) {}

  /**
   * How titles are drawn.
   *
   * @param align from 0 for the left to 1 for the right
   * @param ground the background of a title without the focus
   * @param accent the mark of the focused tab
   * @param alarm the colour of what is urgent
   */
  public record Style(
      String font, double scale, double align, boolean buttons, int ground, int accent, int alarm) {
    public static Style of(State state) {
      return new Style(
          state.get(Setting.TITLEBAR_FONT),
          state.screen().scale(),
          Setting.TITLEBAR_ALIGN.type().choices().indexOf(state.get(Setting.TITLEBAR_ALIGN)) / 2.0,
          state.get(Setting.TITLEBAR_BUTTONS),
          state.get(Setting.TITLEBAR_COLOR_UNFOCUSED),
          state.get(Setting.BORDER_COLOR_FOCUSED),
          state.get(Setting.BORDER_COLOR_URGENT));
    }
  }

  /**
   * The close button of a title. It has no width if there are no buttons, or the title is too
   * narrow for one.
   */
  public Rect buttonOf(int index) {
    Rect area = areaOf(index);
    int side = style.buttons && area.width() >= 4 * area.height() ? area.height() : 0;
    return new Rect(area.right() - side, area.y(), side, area.height());
  }

  /** The side of the square that an icon gets in a title of some height. */
  public static int iconSide(int rowHeight) {
    return Math.max(1, rowHeight - 2 * (rowHeight / 10));
  }

  /** The place of one title within the strip. */
  public Rect areaOf(int index) {
    return slot(new Rect(0, 0, width, height), stacked, titles.size(), index);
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

  /** The title at a place within the strip. */
  public Optional<Title> titleAt(Point point) {
    return IntStream.range(0, titles.size())
        .filter(i -> areaOf(i).contains(point))
        .mapToObj(titles::get)
        .findFirst();
  }

  @Override
  public int background() {
    return Lists.first(titles, Title::focused)
        .map(title -> title.paint.background())
        .orElse(style.ground);
  }
}
