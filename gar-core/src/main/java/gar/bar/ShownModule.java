package gar.bar;

import gar.collect.Lists;
import gar.config.BoundAction;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A module on the bar, with what the config says of its look and its clicks.
 *
 * @param clicks by button
 * @param refresh works out the text of a module that is a Lua function
 */
public record ShownModule(
    String name,
    BarModule module,
    BlockStyle style,
    List<FigureStyle> states,
    Map<Integer, BoundAction> clicks,
    @Nullable BoundAction refresh) {
  /** A style for a block whose figure lies between two limits. */
  public record FigureStyle(double above, double below, BlockStyle style) {}

  /**
   * Gives a block's whole style. Its own comes first, then that of the last state that holds, and
   * then the module's.
   */
  public BlockStyle styleOf(BarBlock block) {
    BlockStyle beneath = style.over(module.style());
    double figure = block.figure().orElse(Double.NaN);
    for (FigureStyle state : states) {
      beneath = figure > state.above && figure < state.below ? state.style.over(beneath) : beneath;
    }
    return block.style().over(beneath);
  }

  List<String> fonts() {
    return Lists.concat(
        module.fonts(),
        Lists.with(Lists.map(states, FigureStyle::style), style).stream()
            .map(BlockStyle::font)
            .filter(Objects::nonNull)
            .toList());
  }
}
