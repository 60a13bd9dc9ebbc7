package gar.config;

import gar.api.Setting;
import gar.collect.Lists;
import gar.model.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Effects for some windows. What is null stays as the settings have it.
 *
 * @param match a condition in picom's own syntax
 */
public record PicomRule(
    String match,
    @Nullable Integer cornerRadius,
    @Nullable Double opacity,
    @Nullable Boolean shadow,
    @Nullable Boolean blurBackground) {
  /** Says whether a config asks for anything that only a compositor can do. */
  public static boolean anyEffect(Settings settings, List<PicomRule> rules) {
    return !rules.isEmpty()
        || Lists.any(Setting.OF_PICOM, each -> !settings.get(each).equals(each.defaultValue()));
  }
}
