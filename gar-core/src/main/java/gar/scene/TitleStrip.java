package gar.scene;

import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Colors;
import gar.model.Icon;
import gar.model.Settings;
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
      boolean active,
      boolean focused,
      boolean urgent) {}

  /** The colours of a title in one state, as {@code 0xRRGGBB}. */
  public record Paint(int background, int text) {}

  /**
   * How titles are drawn.
   *
   * @param align from 0 for the left to 1 for the right
   * @param inactive for the shown tab of a group without the focus
   * @param hidden for a tab that is not shown
   */
  public record Style(
      String font,
      double scale,
      double align,
      boolean buttons,
      Paint focused,
      Paint unfocused,
      Paint inactive,
      Paint hidden,
      Paint urgent,
      int accent,
      int alarm) {
    public static Style of(State state) {
      Settings settings = state.settings();
      int text = settings.get(Setting.TITLEBAR_TEXT_COLOR);
      int unfocused = settings.get(Setting.TITLEBAR_COLOR_UNFOCUSED);
      int alarm = settings.get(Setting.BORDER_COLOR_URGENT);
      Paint inactive = dimmed(settings, settings.getOr(Setting.TITLEBAR_COLOR_INACTIVE, unfocused));
      return new Style(
          settings.get(Setting.TITLEBAR_FONT),
          state.screen().scale(),
          Setting.TITLEBAR_ALIGN.type().choices().indexOf(settings.get(Setting.TITLEBAR_ALIGN))
              / 2.0,
          settings.get(Setting.TITLEBAR_BUTTONS),
          new Paint(settings.get(Setting.TITLEBAR_COLOR_FOCUSED), text),
          dimmed(settings, unfocused),
          new Paint(
              inactive.background,
              settings.getOr(Setting.TITLEBAR_TEXT_COLOR_INACTIVE, inactive.text)),
          dimmed(
              settings,
              settings.isSet(Setting.TITLEBAR_COLOR_INACTIVE)
                  ? unfocused
                  : Colors.blend(unfocused, 0, 0.3)),
          new Paint(
              settings.getOr(Setting.TITLEBAR_COLOR_URGENT, Colors.blend(unfocused, alarm, 0.6)),
              settings.getOr(Setting.TITLEBAR_TEXT_COLOR_URGENT, text)),
          settings.get(Setting.BORDER_COLOR_FOCUSED),
          alarm);
    }

    private static Paint dimmed(Settings settings, int background) {
      return new Paint(
          background,
          settings.getOr(
              Setting.TITLEBAR_TEXT_COLOR_UNFOCUSED,
              Colors.blend(background, settings.get(Setting.TITLEBAR_TEXT_COLOR), 0.65)));
    }
  }

  public Paint paintOf(Title title) {
    if (title.urgent || title.focused) {
      return title.urgent ? style.urgent : style.focused;
    }
    return !title.active ? style.hidden : titles.size() > 1 ? style.inactive : style.unfocused;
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
    return (Lists.any(titles, Title::focused) ? style.focused : style.unfocused).background;
  }
}
