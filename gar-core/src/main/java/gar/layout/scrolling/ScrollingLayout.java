package gar.layout.scrolling;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.layout.Layout;
import gar.layout.LayoutContext;
import gar.layout.Shares;
import gar.layout.StripLayout;
import gar.layout.TileGeometry;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the tiles on an endless strip of columns, as niri does. A new window opens in a column of
 * its own, and no other window changes its size.
 */
public final class ScrollingLayout implements StripLayout {
  private static final String VIEW_KEY = "view";

  private final Viewport viewport;

  public ScrollingLayout() {
    this(Viewport.START);
  }

  private ScrollingLayout(Viewport viewport) {
    this.viewport = viewport;
  }

  @Override
  public String name() {
    return "scrolling";
  }

  @Override
  public boolean isInDefaultCycle() {
    return false;
  }

  @Override
  public Container columnsFrom(Container tree) {
    return Columns.from(tree);
  }

  @Override
  public Edit tidy(LayoutContext context) {
    return new Edit(Columns.shaped(context, context.root()), this, context.focus());
  }

  @Override
  public Edit edit(LayoutContext context, Node tree) {
    return new Edit(
        Columns.shaped(context, (Container) tree), with(viewport.released()), context.focus());
  }

  @Override
  public TileGeometry arrange(LayoutContext context, Rect area, int gap, int rowHeight) {
    Strip strip = new Strip(context, area, gap);
    return TileGeometry.of(
        strip.root,
        strip.columnsAt(viewportIn(context, strip).offset()),
        context.focus(),
        area,
        gap,
        rowHeight,
        true);
  }

  @Override
  public boolean showsTheTree() {
    return true;
  }

  @Override
  public boolean pilesTiles() {
    return false;
  }

  @Override
  public Zipper asShown(LayoutContext context, Zipper node) {
    return node;
  }

  @Override
  public Edit insert(LayoutContext context, Node node, Zipper near) {
    return insertBeside(context, node, near, Direction.RIGHT);
  }

  @Override
  public Edit insertAnywhere(LayoutContext context, Node node) {
    return insertAtEdge(context, node, Direction.RIGHT);
  }

  @Override
  public Edit insertBeside(LayoutContext context, Node node, Zipper tile, Direction side) {
    return edit(context, ColumnMoves.insertBeside(Columns.around(context, tile), tile, side, node));
  }

  @Override
  public Edit insertApart(LayoutContext context, Node node, Optional<Zipper> group) {
    return group
        .map(near -> insert(context, node, near))
        .orElseGet(() -> insertAnywhere(context, node));
  }

  @Override
  public Edit insertAtEdge(LayoutContext context, Node node, Direction side) {
    Container root = context.root();
    return side.isHorizontal() || root.size() == 0
        ? edit(context, root.inserting(side.isForward() ? root.size() : 0, node))
        : insert(context, node, Zipper.at(root));
  }

  @Override
  public Optional<WindowId> neighbour(LayoutContext context, Zipper from, Direction direction) {
    return focusTarget(context, from.tile(), direction);
  }

  /** Up and down also lead through the tabs of a column. */
  @Override
  public Optional<WindowId> focusTarget(LayoutContext context, Zipper from, Direction direction) {
    return stepping(context, from, direction)
        .flatMap(at -> at.sibling(direction))
        .map(at -> context.focus().latestIn(at.node()));
  }

  @Override
  public Optional<WindowId> wrapTarget(LayoutContext context, Zipper from, Direction direction) {
    return stepping(context, from, direction)
        .filter(at -> context.get(Setting.FOCUS_WRAP))
        .map(
            at ->
                context
                    .focus()
                    .latestIn(
                        at.holder().node(direction.isForward() ? 0 : at.holder().size() - 1)));
  }

  /**
   * What comes from the next monitor meets the nearest column that is wholly in view, so that the
   * view stays.
   */
  @Override
  public Optional<WindowId> tileAtEdge(LayoutContext context, Direction direction) {
    TileGeometry tiles = context.tiles();
    List<Integer> inView =
        IntStream.range(0, tiles.columns().size())
            .filter(i -> tiles.area().union(tiles.columns().get(i)).equals(tiles.area()))
            .boxed()
            .toList();
    if (inView.isEmpty() || !direction.isHorizontal()) {
      return context.focusedTile();
    }
    return Optional.of(
        context
            .focus()
            .latestIn(
                ((Container) tiles.tree())
                    .node(inView.get(direction.isForward() ? 0 : inView.size() - 1))));
  }

  @Override
  public Optional<WindowId> entryTarget(LayoutContext context, Direction direction) {
    return tileAtEdge(context, direction);
  }

  @Override
  public Zipper tileOf(LayoutContext context, Zipper node) {
    return node.isRoot() ? Columns.around(context, node) : node.tile();
  }

  @Override
  public Optional<Edit> swap(LayoutContext context, Zipper node, Direction direction) {
    return stepping(context, node, direction)
        .flatMap(at -> ColumnMoves.pastSibling(at, direction))
        .map(tree -> edit(context, tree));
  }

  @Override
  public Optional<Edit> move(LayoutContext context, Zipper node, Direction direction) {
    if (!direction.isHorizontal()) {
      return swap(context, node, direction);
    }
    Zipper column = Columns.around(context, node);
    return column.node().windows().size() == node.node().windows().size()
        ? ColumnMoves.intoNeighbour(column, direction).map(tree -> edit(context, tree))
        : Optional.of(edit(context, ColumnMoves.outOfColumn(column, node, direction)));
  }

  @Override
  public Edit resize(LayoutContext context, Zipper node, Direction direction, double amount) {
    double change = direction.isForward() ? amount : -amount;
    if (direction.isHorizontal()) {
      double share = columnWidth(context, node);
      return withColumnWidth(
          context, node, Shares.ofColumn(share, share + change), Direction.RIGHT);
    }
    return node.inSplitAlong(direction)
        .map(child -> withWeights(context, child.up(), Shares.growingWithinLimits(child, change)))
        .orElseGet(() -> tidy(context));
  }

  /** The columns have widths of their own, so only the weights within one can change. */
  @Override
  public Edit withWeights(LayoutContext context, Zipper split, IntToDoubleFunction weight) {
    return split.isRoot()
        ? tidy(context)
        : edit(
            context,
            split.replace(
                split.container().withWeights(i -> Shares.rounded(weight.applyAsDouble(i)))));
  }

  /** Every column gets the width that it would open with. */
  @Override
  public Edit equalize(LayoutContext context, ToIntFunction<Node> share) {
    Container even = context.root().mapContainers(each -> each.withWeights(i -> 1.0 / each.size()));
    return edit(
        context,
        even.withChildren(
            Lists.map(
                even.children(), column -> new Container.Child(column.node(), column.weight()))));
  }

  /** A column shows its windows as tabs, or else on top of each other. */
  @Override
  public Edit withKind(LayoutContext context, Zipper node, ContainerKind kind) {
    if (context.root().size() == 0) {
      return tidy(context);
    }
    Zipper column = Columns.around(context, node);
    if (!kind.isSplit()) {
      return edit(context, column.replace(Columns.asTabs(column.node(), kind).withExplicit(true)));
    }
    return column.node() instanceof Container several && (several.isGroup() || several.depth() > 1)
        ? edit(
            context,
            column.replace(
                Columns.withWindowsOf(
                    several, several.withKind(ContainerKind.COLUMN).withExplicit(false))))
        : tidy(context);
  }

  @Override
  public double columnWidth(LayoutContext context, Zipper node) {
    return Strip.onScreen(context).share(Columns.around(context, node).index());
  }

  @Override
  public Edit withColumnWidth(LayoutContext context, Zipper node, double share, Direction edge) {
    int column = Columns.around(context, node).index();
    Container root = context.root();
    if (share == Columns.shareOf(root.children().get(column))) {
      return tidy(context);
    }
    Container changed = Columns.withShare(root, column, share);
    Strip before = Strip.onScreen(context);
    int growth = before.with(context, changed).length() - before.length();
    return with(edge == Direction.LEFT ? viewport.movedBy(growth) : viewport)
        .edit(context, changed);
  }

  @Override
  public Layout centred(LayoutContext context) {
    return with(viewport.with(Viewport.Mode.CENTRED, context.focusedTile().orElse(null)));
  }

  @Override
  public Layout heldStill(LayoutContext context) {
    WindowId focused = context.focusedTile().orElse(null);
    return Objects.equals(focused, viewport.focus())
        ? this
        : with(viewport.with(Viewport.Mode.HELD, focused));
  }

  @Override
  public Layout released() {
    return with(viewport.released());
  }

  @Override
  public Layout refreshed(LayoutContext context) {
    return context.root().size() == 0
        ? reset()
        : with(viewportIn(context, Strip.onScreen(context)));
  }

  @Override
  public Layout reset() {
    return with(Viewport.START);
  }

  @Override
  public Layout withoutCache() {
    return reset();
  }

  @Override
  public Layout withViewOf(Layout other) {
    return other instanceof ScrollingLayout ? other : this;
  }

  @Override
  public Map<String, Object> state() {
    return viewport.equals(Viewport.START) ? Map.of() : Map.of(VIEW_KEY, viewport.toPlain());
  }

  @Override
  public Layout withState(Map<String, Object> state) {
    return with(
        state.get(VIEW_KEY) instanceof Map<?, ?> plain ? Viewport.parse(plain) : Viewport.START);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScrollingLayout that && viewport.equals(that.viewport);
  }

  @Override
  public int hashCode() {
    return viewport.hashCode();
  }

  private ScrollingLayout with(Viewport other) {
    return other.equals(viewport) ? this : new ScrollingLayout(other);
  }

  private Viewport viewportIn(LayoutContext context, Strip strip) {
    return context
        .focusedTile()
        .map(focused -> viewport.following(strip, focused, context.get(Setting.CENTER_COLUMN)))
        .orElse(Viewport.START);
  }

  /**
   * Finds what a step in a direction starts from: sideways the node's column, and else its part of
   * that column.
   */
  private static Optional<Zipper> stepping(
      LayoutContext context, Zipper node, Direction direction) {
    return direction.isHorizontal()
        ? Optional.of(Columns.around(context, node))
        : node.closest(at -> at.level() == 2);
  }
}
