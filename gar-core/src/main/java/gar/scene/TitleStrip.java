package gar.scene;

import gar.api.Setting;
import gar.model.Point;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
      boolean active,
      boolean focused,
      boolean urgent) {}

  /** How titles are drawn. Colours are {@code 0xRRGGBB}. */
  public record Style(
      String font, double scale, int focused, int unfocused, int text, int accent, int urgent) {
    public static Style of(State state) {
      return new Style(
          state.get(Setting.TITLEBAR_FONT),
          state.screen().scale(),
          state.get(Setting.TITLEBAR_COLOR_FOCUSED),
          state.get(Setting.TITLEBAR_COLOR_UNFOCUSED),
          state.get(Setting.TITLEBAR_TEXT_COLOR),
          state.get(Setting.BORDER_COLOR_FOCUSED),
          state.get(Setting.BORDER_COLOR_URGENT));
    }
  }

  /** The place of one title within the strip. */
  public Rect areaOf(int index) {
    int length = stacked ? height : width;
    int start = length * index / titles.size();
    int share = length * (index + 1) / titles.size() - start;
    return stacked ? new Rect(0, start, width, share) : new Rect(start, 0, share, height);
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
    return titles.stream().anyMatch(Title::focused) ? style.focused() : style.unfocused();
  }
}
