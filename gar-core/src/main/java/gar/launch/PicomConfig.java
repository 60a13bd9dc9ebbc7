package gar.launch;

import static gar.launch.PicomSyntax.quoted;

import gar.api.Setting;
import gar.collect.Lists;
import gar.config.PicomRule;
import gar.model.Settings;
import gar.os.XdgDirs;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes picom's config from gar's settings for effects. */
record PicomConfig(Settings settings, List<PicomRule> rules) {
  /** Whether the config says anything of effects. If not, the user's own picom.conf holds. */
  boolean isUsed() {
    return !rules.isEmpty() || Lists.any(Setting.OF_PICOM, settings::isSet);
  }

  /** The file for a major version of picom, without what that version lacks. */
  String text(int version) {
    Map<String, Object> options = forAllWindows(version);
    if (version >= PicomRules.FIRST_VERSION) {
      options.put("rules", new PicomRules(settings, rules, usesOpenGl(version)).text());
    } else {
      options.putAll(listsOfConditions(version));
    }
    StringBuilder text =
        new StringBuilder("# Written by gar from its config. Changes here are lost.\n");
    options.forEach((name, value) -> text.append(name).append(" = ").append(value).append(";\n"));
    return text.toString();
  }

  /** Gives the file that {@code picom_shader} names. */
  Optional<Path> shader() {
    return Optional.of(settings.get(Setting.PICOM_SHADER))
        .filter(name -> !name.equals("none"))
        .map(XdgDirs::expandHome);
  }

  private boolean usesShader(int version) {
    return shader().isPresent() && version >= 10;
  }

  private boolean usesOpenGl(int version) {
    return usesShader(version)
        || (settings.get(Setting.BLUR_ENABLED)
            && settings.get(Setting.BLUR_METHOD).equals("dual_kawase"));
  }

  private Map<String, Object> forAllWindows(int version) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("backend", quoted(usesOpenGl(version) ? "glx" : "xrender"));
    options.put("use-ewmh-active-win", true);
    options.put("detect-client-opacity", true);
    options.put("corner-radius", settings.get(Setting.CORNER_RADIUS));
    options.put("shadow", settings.get(Setting.SHADOW_ENABLED));
    options.put("shadow-radius", settings.get(Setting.SHADOW_RADIUS));
    options.put("shadow-opacity", settings.get(Setting.SHADOW_OPACITY));
    options.put("shadow-offset-x", settings.get(Setting.SHADOW_OFFSET_X));
    options.put("shadow-offset-y", settings.get(Setting.SHADOW_OFFSET_Y));
    // A column at the edge of a monitor would cast its shadow on the next one.
    options.put(version >= 11 ? "crop-shadow-to-monitor" : "xinerama-shadow-crop", true);
    options.put("fading", settings.get(Setting.FADE_ENABLED));
    options.put("fade-delta", settings.get(Setting.FADE_DELTA));
    if (settings.get(Setting.BLUR_ENABLED)) {
      options.put("blur-method", quoted(settings.get(Setting.BLUR_METHOD)));
      options.put("blur-strength", settings.get(Setting.BLUR_STRENGTH));
      options.put("blur-size", 2 * settings.get(Setting.BLUR_STRENGTH));
      options.put("blur-deviation", (double) settings.get(Setting.BLUR_STRENGTH));
    }
    if (usesShader(version)) {
      options.put("window-shader-fg", quoted(shader().orElseThrow().toString()));
    }
    return options;
  }

  /** Before version 12, each effect has its own list of the windows that differ. */
  private Map<String, Object> listsOfConditions(int version) {
    String flat = PicomSyntax.flatWindows(version);
    String unmanaged = PicomSyntax.unmanagedWindows(version);
    Map<String, Object> options = new LinkedHashMap<>();
    options.put(
        "rounded-corners-exclude",
        conditions(List.of(flat), rule -> Objects.equals(rule.cornerRadius(), 0) ? "" : null));
    options.put(
        "shadow-exclude",
        conditions(
            List.of(flat, "bounding_shaped"),
            rule -> Objects.equals(rule.shadow(), false) ? "" : null));
    options.put("active-opacity", settings.get(Setting.OPACITY_FOCUSED));
    options.put("inactive-opacity", settings.get(Setting.OPACITY_UNFOCUSED));
    // A locker that let the desk show through would lock nothing.
    options.put(
        "opacity-rule",
        conditions(
            List.of("100:" + flat, "100:" + unmanaged),
            rule -> rule.opacity() == null ? null : Math.round(100 * rule.opacity()) + ":"));
    options.put("fade-exclude", conditions(List.of(flat, unmanaged), rule -> null));
    if (settings.get(Setting.BLUR_ENABLED)) {
      options.put(
          "blur-background-exclude",
          conditions(
              List.of(flat), rule -> Objects.equals(rule.blurBackground(), false) ? "" : null));
    }
    if (version >= 11) {
      options.put(
          "corner-radius-rules",
          conditions(
              List.of(), rule -> rule.cornerRadius() == null ? null : rule.cornerRadius() + ":"));
    }
    return options;
  }

  /** A list of conditions. The {@code prefix} is null for a rule that is not in it. */
  private String conditions(List<String> always, Function<PicomRule, @Nullable String> prefix) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    Lists.filter(rules, rule -> prefix.apply(rule) != null)
        .forEach(rule -> list.add(quoted(prefix.apply(rule) + rule.match())));
    always.forEach(condition -> list.add(quoted(condition)));
    return list.toString();
  }
}
