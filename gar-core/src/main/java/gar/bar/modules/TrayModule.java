package gar.bar.modules;

import gar.api.ValueType;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.bar.ModuleOptions;
import gar.collect.Lists;
import gar.model.Monitor;
import gar.model.State;
import gar.ui.Insets;
import java.util.List;

/**
 * A square for each icon of the system tray, on one monitor. The display tells which icons there
 * are, and puts them in their squares.
 */
public final class TrayModule implements BarModule {
  /**
   * The feed under which the StatusNotifierItems are told. They have icons, and so no window in
   * their squares.
   */
  public static final String STATUS_ITEMS = "tray items";

  private final String output;

  TrayModule(ModuleOptions options) {
    output = options.get("monitor", ValueType.text(200), "primary");
  }

  public Monitor monitorIn(State state) {
    return state.screen().find(output).orElse(state.monitors().get(0));
  }

  @Override
  public List<BarBlock> blocks(Context context) {
    return context.monitor().equals(monitorIn(context.state()))
        ? withoutDoubles(context.said())
        : List.of();
  }

  @Override
  public BlockStyle style() {
    return new BlockStyle(null, null, null, null, null, Insets.of(0, 2), null, null);
  }

  @Override
  public Fit fit() {
    return Fit.SQUARES;
  }

  /**
   * An Ayatana indicator embeds a window too when the watcher has been away, as at a restart, and
   * may leave it there. That window's instance is the item's id.
   */
  static List<BarBlock> withoutDoubles(List<BarBlock> blocks) {
    List<BarBlock> items = Lists.filter(blocks, block -> STATUS_ITEMS.equals(block.name()));
    return Lists.filter(
        blocks,
        block ->
            items.contains(block)
                || block.instance().isEmpty()
                || !Lists.any(items, item -> item.instance().equalsIgnoreCase(block.instance())));
  }
}
