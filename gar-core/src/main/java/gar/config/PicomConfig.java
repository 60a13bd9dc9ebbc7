package gar.config;

import gar.api.Setting;
import gar.model.Lists;
import gar.model.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes picom's config from gar's settings for effects. */
public record PicomConfig(Settings settings, List<PicomRule> rules) {
  /** Bars, tab strips and desktops stay flat and square. */
  private static final List<String> FLAT =
      List.of("window_type = 'dock'", "window_type = 'desktop'", "_GAR_SURFACE@:s");

  /** Whether the config says anything of effects. If not, the user's own picom.conf holds. */
  public boolean isUsed() {
    return !rules.isEmpty() || Lists.any(Setting.OF_PICOM, settings::isSet);
  }

  /** Whether it asks for anything that only a compositor can do. */
  public boolean hasEffects() {
    return !rules.isEmpty()
        || Lists.any(Setting.OF_PICOM, each -> !settings.get(each).equals(each.defaultValue()));
  }

  /** The file for a major version of picom, without what that version lacks. */
  public String text(int version) {
    StringBuilder text =
        new StringBuilder("# Written by gar from its config. Changes here are lost.\n");
    options(version)
        .forEach((name, value) -> text.append(name).append(" = ").append(value).append(";\n"));
    return text.toString();
  }

  private Map<String, Object> options(int version) {
    boolean blurs = settings.get(Setting.BLUR_ENABLED);
    boolean shades = !settings.get(Setting.PICOM_SHADER).equals("none") && version >= 10;
    Map<String, Object> options = new LinkedHashMap<>();
    options.put(
        "backend",
        quoted(
            shades || (blurs && settings.get(Setting.BLUR_METHOD).equals("dual_kawase"))
                ? "glx"
                : "xrender"));
    options.put("use-ewmh-active-win", true);
    options.put("mark-ovredir-focused", true);
    options.put("detect-client-opacity", true);
    options.put("corner-radius", settings.get(Setting.CORNER_RADIUS));
    options.put(
        "rounded-corners-exclude",
        conditions(FLAT, rule -> Objects.equals(rule.cornerRadius(), 0) ? "" : null));
    options.put("shadow", settings.get(Setting.SHADOW_ENABLED));
    options.put("shadow-radius", settings.get(Setting.SHADOW_RADIUS));
    options.put("shadow-opacity", settings.get(Setting.SHADOW_OPACITY));
    options.put("shadow-offset-x", settings.get(Setting.SHADOW_OFFSET_X));
    options.put("shadow-offset-y", settings.get(Setting.SHADOW_OFFSET_Y));
    options.put(
        "shadow-exclude",
        conditions(
            Lists.with(FLAT, "bounding_shaped"),
            rule -> Objects.equals(rule.shadow(), false) ? "" : null));
    options.put("active-opacity", settings.get(Setting.OPACITY_FOCUSED));
    options.put("inactive-opacity", settings.get(Setting.OPACITY_UNFOCUSED));
    options.put("focus-exclude", conditions(FLAT, rule -> null));
    options.put(
        "opacity-rule",
        conditions(
            List.of(),
            rule -> rule.opacity() == null ? null : Math.round(100 * rule.opacity()) + ":"));
    options.put("fading", settings.get(Setting.FADE_ENABLED));
    options.put("fade-delta", settings.get(Setting.FADE_DELTA));
    if (blurs) {
      options.put("blur-method", quoted(settings.get(Setting.BLUR_METHOD)));
      options.put("blur-strength", settings.get(Setting.BLUR_STRENGTH));
      options.put("blur-size", 2 * settings.get(Setting.BLUR_STRENGTH));
      options.put("blur-deviation", (double) settings.get(Setting.BLUR_STRENGTH));
      options.put(
          "blur-background-exclude",
          conditions(FLAT, rule -> Objects.equals(rule.blurBackground(), false) ? "" : null));
    }
    if (shades) {
      options.put("window-shader-fg", quoted(settings.get(Setting.PICOM_SHADER)));
    }
    if (version >= 11) {
      options.put(
          "corner-radius-rules",
          conditions(
              List.of(), rule -> rule.cornerRadius() == null ? null : rule.cornerRadius() + ":"));
    }
    if (version >= 12) {
      options.put("animations", animations());
    }
    return options;
  }

  /** A list of conditions. The {@code prefix} is null for a rule that is not in it. */
  private String conditions(List<String> always, Function<PicomRule, @Nullable String> prefix) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    always.forEach(condition -> list.add(quoted(condition)));
    Lists.filter(rules, rule -> prefix.apply(rule) != null)
        .forEach(rule -> list.add(quoted(prefix.apply(rule) + rule.match())));
    return list.toString();
  }

  private String animations() {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    for (Setting<String> setting : List.of(Setting.ANIMATION_OPEN, Setting.ANIMATION_CLOSE)) {
      String preset = settings.get(setting);
      if (!preset.equals("none")) {
        list.add(
            "{ triggers = %s; preset = %s; duration = %s;%s }"
                .formatted(
                    setting == Setting.ANIMATION_OPEN
                        ? "[\"open\", \"show\"]"
                        : "[\"close\", \"hide\"]",
                    quoted(preset),
                    settings.get(Setting.ANIMATION_DURATION),
                    preset.contains("-") ? " direction = \"down\";" : ""));
      }
    }
    return list.toString();
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ")
        + '"';
  }
}
