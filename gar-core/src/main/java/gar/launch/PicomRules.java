package gar.launch;

import static gar.launch.PicomSyntax.quoted;

import gar.api.Setting;
import gar.collect.Lists;
import gar.config.PicomRule;
import gar.model.Settings;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes the list {@code rules}, which replaces the lists of conditions from picom 12 on. Of two
 * rules that set the same option for a window, the later one wins.
 */
record PicomRules(Settings settings, List<PicomRule> rules, boolean usesOpenGl) {
  static final int FIRST_VERSION = 12;

  /**
   * A short rise, for {@code slide-in} with shadows on xrender. Making a shadow there can take
   * longer than the whole animation, and picom 12.3 then never draws a window that its own preset
   * has cropped away in the first frame. This script crops nothing.
   */
  private static final String SLIDE_WITHOUT_CROPPING =
      """
      offset-y = { curve = "cubic-bezier(0.24, 0.64, 0.79, 0.98)"; start = "window-height / 8"; \
      end = 0; duration = SECONDS; }; shadow-offset-y = "offset-y"; \
      opacity = { start = 0; end = "window-raw-opacity"; duration = SECONDS; }; \
      blur-opacity = "opacity"; shadow-opacity = "opacity";""";

  String text() {
    String flat = PicomSyntax.flatWindows(FIRST_VERSION);
    String unmanaged = PicomSyntax.unmanagedWindows(FIRST_VERSION);
    String plain = "!(" + flat + " || " + unmanaged + ")";
    StringJoiner list = new StringJoiner(",\n  ", "(\n  ", "\n)");
    // An opacity in a rule would override the one that a window asks for.
    String followsFocus = plain + " && !_NET_WM_WINDOW_OPACITY";
    list.add(
        rule(
            followsFocus + " && focused",
            option("opacity", settings.get(Setting.OPACITY_FOCUSED))));
    list.add(
        rule(
            followsFocus + " && !focused",
            option("opacity", settings.get(Setting.OPACITY_UNFOCUSED))));
    list.add(rule(plain, option("animations", animations())));
    list.add(rule("!(" + plain + ")", option("fade", false)));
    list.add(
        rule(
            flat,
            option("corner-radius", 0)
                + option("shadow", false)
                + option("blur-background", false)));
    list.add(rule("bounding_shaped", option("shadow", false)));
    for (PicomRule own : rules) {
      list.add(
          rule(
              own.match(),
              option("corner-radius", own.cornerRadius())
                  + option("opacity", own.opacity())
                  + option("shadow", own.shadow())
                  + option("blur-background", own.blurBackground())));
    }
    // Round corners would show the desk behind a video or a locker.
    list.add(
        rule("fullscreen || (" + unmanaged + " && x <= 0 && y <= 0)", option("corner-radius", 0)));
    return list.toString();
  }

  private String animations() {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    String open = settings.get(Setting.ANIMATION_OPEN);
    String close = settings.get(Setting.ANIMATION_CLOSE);
    if (!open.equals("none")) {
      list.add("{ triggers = [\"open\", \"show\"]; " + animation(open) + " }");
    }
    if (!close.equals("none")) {
      list.add("{ triggers = [\"close\", \"hide\"]; " + animation(close) + " }");
    }
    return list.toString();
  }

  private String animation(String preset) {
    String seconds = settings.get(Setting.ANIMATION_DURATION).toString();
    boolean hasShadows =
        settings.get(Setting.SHADOW_ENABLED)
            || Lists.any(rules, rule -> Objects.equals(rule.shadow(), true));
    if (preset.equals("slide-in") && hasShadows && !usesOpenGl) {
      return SLIDE_WITHOUT_CROPPING.replace("SECONDS", seconds);
    }
    return "preset = "
        + quoted(preset)
        + "; duration = "
        + seconds
        + ";"
        + (preset.contains("-") ? " direction = \"down\";" : "");
  }

  private static String rule(String match, String options) {
    return "{ match = " + quoted(match) + ";" + options + " }";
  }

  /** An option that is null stays as it is. */
  private static String option(String name, @Nullable Object value) {
    return value == null ? "" : " " + name + " = " + value + ";";
  }
}
