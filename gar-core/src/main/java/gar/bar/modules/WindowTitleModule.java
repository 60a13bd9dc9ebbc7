package gar.bar.modules;

import gar.api.Setting;
import gar.api.ValueType;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.bar.ModuleOptions;
import gar.collect.Lists;
import gar.model.HiddenWindows;
import gar.model.State;
import java.util.List;
import java.util.Locale;

/** The title of the workspace's focused window, and how many windows are minimized. */
final class WindowTitleModule implements BarModule {
  private final int maxLength;
  private final String emptyText;

  WindowTitleModule(ModuleOptions options) {
    maxLength = options.get("max_length", ValueType.integer(1, 10_000), 100);
    emptyText = options.text("empty_text", "");
  }

  @Override
  public List<BarBlock> blocks(Context context) {
    State state = context.state();
    String mod = state.get(Setting.MOD_KEY);
    String title =
        context
            .shown()
            .focus()
            .map(client -> cut(client.hints().title(), maxLength))
            .orElse(
                emptyText.replace(
                    "{mod}", mod.substring(0, 1).toUpperCase(Locale.ROOT) + mod.substring(1)));
    int minimized =
        Lists.filter(context.shown().clients(), client -> HiddenWindows.isMinimized(state, client))
            .size();
    String text = minimized == 0 ? title : (title + "  (" + minimized + " minimized)").strip();
    return text.isEmpty() ? List.of() : List.of(BarBlock.of(text, BlockStyle.NO_MARKUP));
  }

  @Override
  public Fit fit() {
    return Fit.SHRINK;
  }

  static String cut(String title, int maxLength) {
    return title.codePointCount(0, title.length()) > maxLength
        ? title.substring(0, title.offsetByCodePoints(0, maxLength - 1)) + "…"
        : title;
  }
}
