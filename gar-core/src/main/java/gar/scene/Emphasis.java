package gar.scene;

import gar.api.Setting;
import gar.model.Settings;
import gar.ui.Colors;
import gar.ui.views.TitlePaint;
import java.util.Optional;

/** How much a window or a tab stands out, which decides its colours. */
public enum Emphasis {
  URGENT,
  FOCUSED,
  /** A tab that holds a container, somewhere in which is the focused window. */
  AROUND_FOCUS,
  /** The last used child of a container that does not have the focus. */
  INACTIVE,
  UNFOCUSED,
  /** A tab that its group does not show. */
  HIDDEN;

  /** Gives the colour of a window's border. */
  int border(Settings settings) {
    int unfocused = settings.get(Setting.BORDER_COLOR_UNFOCUSED);
    return switch (this) {
      case URGENT -> settings.get(Setting.BORDER_COLOR_URGENT);
      case FOCUSED, AROUND_FOCUS -> settings.get(Setting.BORDER_COLOR_FOCUSED);
      case INACTIVE -> settings.getOr(Setting.BORDER_COLOR_INACTIVE, unfocused);
      case UNFOCUSED, HIDDEN -> unfocused;
    };
  }

  /** Gives the colour of the side where the next window opens, if that side is marked. */
  Optional<Integer> indicator(Settings settings) {
    return settings.find(
        switch (this) {
          case URGENT -> Setting.INDICATOR_COLOR_URGENT;
          case FOCUSED -> Setting.INDICATOR_COLOR_FOCUSED;
          default -> Setting.INDICATOR_COLOR_INACTIVE;
        });
  }

  /** Gives the colours of a title. Those that are not set follow from the others. */
  public TitlePaint title(Settings settings) {
    int text = settings.get(Setting.TITLEBAR_TEXT_COLOR);
    int unfocused = settings.get(Setting.TITLEBAR_COLOR_UNFOCUSED);
    return switch (this) {
      case URGENT ->
          new TitlePaint(
              settings.getOr(
                  Setting.TITLEBAR_COLOR_URGENT, Colors.blend(unfocused, border(settings), 0.6)),
              settings.getOr(Setting.TITLEBAR_TEXT_COLOR_URGENT, text),
              settings.find(Setting.TITLEBAR_OUTLINE_URGENT));
      case FOCUSED ->
          new TitlePaint(
              settings.get(Setting.TITLEBAR_COLOR_FOCUSED),
              text,
              settings.find(Setting.TITLEBAR_OUTLINE_FOCUSED));
      case AROUND_FOCUS -> {
        TitlePaint usual =
            (settings.isSet(Setting.BORDER_COLOR_INACTIVE) ? INACTIVE : FOCUSED).title(settings);
        yield new TitlePaint(
            settings.getOr(Setting.TITLEBAR_COLOR_FOCUSED_TAB, usual.background()),
            settings.getOr(Setting.TITLEBAR_TEXT_COLOR_FOCUSED_TAB, usual.text()),
            settings.find(Setting.TITLEBAR_OUTLINE_FOCUSED_TAB).or(usual::outline));
      }
      case INACTIVE -> {
        TitlePaint usual =
            dimmed(settings, settings.getOr(Setting.TITLEBAR_COLOR_INACTIVE, unfocused));
        yield new TitlePaint(
            usual.background(),
            settings.getOr(Setting.TITLEBAR_TEXT_COLOR_INACTIVE, usual.text()),
            settings.find(Setting.TITLEBAR_OUTLINE_INACTIVE).or(usual::outline));
      }
      case UNFOCUSED -> dimmed(settings, unfocused);
      case HIDDEN ->
          dimmed(
              settings,
              settings.isSet(Setting.TITLEBAR_COLOR_INACTIVE)
                  ? unfocused
                  : Colors.blend(unfocused, 0, Colors.isLight(unfocused) ? 0.08 : 0.3));
    };
  }

  private static TitlePaint dimmed(Settings settings, int background) {
    return new TitlePaint(
        background,
        settings.getOr(
            Setting.TITLEBAR_TEXT_COLOR_UNFOCUSED,
            Colors.blend(background, settings.get(Setting.TITLEBAR_TEXT_COLOR), 0.65)),
        settings.find(Setting.TITLEBAR_OUTLINE_UNFOCUSED));
  }
}
