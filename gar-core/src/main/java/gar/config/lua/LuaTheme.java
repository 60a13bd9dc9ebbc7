package gar.config.lua;

import gar.api.ColorType;
import gar.api.Setting;
import gar.api.ValueType;
import gar.ui.Colors;
import gar.ui.Theme;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads {@code gar.theme}, once the config has run. */
final class LuaTheme {
  private LuaTheme() {}

  static Theme.Changes read(OptionTable table, Consumer<String> warnings) {
    Theme.Changes changes =
        new Theme.Changes(
            color(table, "background"),
            color(table, "foreground"),
            color(table, "accent"),
            color(table, "muted"),
            color(table, "urgent"),
            table.find("font", Setting.TITLEBAR_FONT.type()).orElse(null),
            table.find("radius", ValueType.integer(0, 100)).orElse(null));
    table.forEachUnread(
        (path, source) ->
            warnings.accept(
                source
                    + ": "
                    + path
                    + " does nothing; a theme has background, foreground, accent, muted, urgent, font and radius"));
    return changes;
  }

  private static @Nullable Integer color(OptionTable table, String key) {
    return table.find(key, ColorType.COLOR).map(Colors::opaque).orElse(null);
  }
}
