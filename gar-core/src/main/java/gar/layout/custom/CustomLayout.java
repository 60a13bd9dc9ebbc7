package gar.layout.custom;

import gar.api.Direction;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.Layout;
import gar.layout.LayoutContext;
import gar.layout.LayoutFunction;
import gar.layout.MasterRatio;
import gar.layout.Sketch;
import gar.layout.bsp.TreeLayout;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shows the tree that a function of the config returns. While that function fails or is missing,
 * this layout is as {@code bsp}.
 *
 * @param answer is kept as data, since tiles are also placed on threads where Lua may not run
 */
public record CustomLayout(String name, MasterRatio ratio, @Nullable Answer answer)
    implements TreeLayout {
  /** What a function last returned. The {@code sketch} is null if it failed. */
  public record Answer(
      LayoutFunction function, LayoutFunction.Arguments arguments, @Nullable Sketch sketch) {}

  public CustomLayout(String name) {
    this(name, MasterRatio.EVEN, null);
  }

  @Override
  public boolean showsTheTree() {
    return answer == null || answer.sketch == null;
  }

  /** In the middle of a change, the last answer may be for another number of tiles. */
  @Override
  public Node shownTree(LayoutContext context) {
    List<Node> tiles = context.root().tiles();
    return answer == null || answer.sketch == null || answer.arguments.count() != tiles.size()
        ? context.root()
        : answer.sketch.fill(tiles);
  }

  /** The function has one ratio, which counts as the share of the first tile. */
  @Override
  public Edit resize(LayoutContext context, Zipper node, Direction direction, double amount) {
    if (showsTheTree()) {
      return TreeLayout.super.resize(context, node, direction, amount);
    }
    boolean grows =
        firstTile(context).holds(context.focus().latestIn(node.node())) == direction.isForward();
    return withRatio(context, ratio.plus(grows ? amount : -amount));
  }

  @Override
  public Edit withWeights(LayoutContext context, Zipper split, IntToDoubleFunction weight) {
    if (showsTheTree()) {
      return TreeLayout.super.withWeights(context, split, weight);
    }
    WindowId first = firstTile(context).windows().get(0);
    int index = Lists.map(split.container().nodes(), child -> child.holds(first)).indexOf(true);
    return withRatio(
        context,
        index < 0
            ? ratio
            : ratio.plus(weight.applyAsDouble(index) - split.container().weight(index)));
  }

  @Override
  public Edit equalize(LayoutContext context, ToIntFunction<Node> share) {
    return showsTheTree()
        ? TreeLayout.super.equalize(context, share)
        : withRatio(context, MasterRatio.EVEN);
  }

  @Override
  public Map<String, Object> state() {
    return ratio.state();
  }

  @Override
  public Layout withState(Map<String, Object> state) {
    return new CustomLayout(name, MasterRatio.of(state), answer);
  }

  /** Runs the function again if it would get other arguments than last time. */
  @Override
  public Layout refreshed(LayoutContext context) {
    LayoutFunction function = context.function(name).orElse(null);
    if (function == null || context.root().size() == 0) {
      return withoutCache();
    }
    List<Node> tiles = context.root().tiles();
    Rect area = context.area();
    LayoutFunction.Arguments now =
        new LayoutFunction.Arguments(
            tiles.size(),
            area.sized(Math.max(1, area.width()), Math.max(1, area.height())),
            ratio.share(),
            function.readsWindows()
                ? Lists.map(tiles, tile -> context.describe(context.focus().latestIn(tile)))
                : List.of());
    boolean isCurrent =
        answer != null && answer.function == function && answer.arguments.equals(now);
    return isCurrent
        ? this
        : new CustomLayout(name, ratio, new Answer(function, now, function.arrange(now)));
  }

  @Override
  public Layout withoutCache() {
    return answer == null ? this : new CustomLayout(name, ratio, null);
  }

  private Edit withRatio(LayoutContext context, MasterRatio other) {
    return new CustomLayout(name, other, answer).edit(context, context.root());
  }

  private static Node firstTile(LayoutContext context) {
    return context.root().tiles().get(0);
  }
}
