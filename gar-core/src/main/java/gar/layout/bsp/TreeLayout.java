package gar.layout.bsp;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.Setting;
import gar.geometry.Rect;
import gar.layout.Layout;
import gar.layout.LayoutContext;
import gar.layout.Shares;
import gar.layout.TileGeometry;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.TreeFocus;
import gar.tree.TreeMoves;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * A layout that keeps the tree as {@code bsp} does, so that going back to {@code bsp} finds the
 * tree in order. It finds neighbours by where the tiles lie.
 *
 * <p>A layout that only shows the tiles otherwise overrides {@link #shownTree} and {@link
 * #showsTheTree}.
 */
public interface TreeLayout extends Layout {
  /** Gives the tree to lay out, for a workspace that has tiles. */
  default Node shownTree(LayoutContext context) {
    return context.rootWithEmptyPlaces();
  }

  @Override
  default TileGeometry arrange(LayoutContext context, Rect area, int gap, int rowHeight) {
    return TileGeometry.of(
        context.root().size() == 0 ? context.root() : shownTree(context),
        context.focus(),
        area,
        gap,
        rowHeight,
        context.stripsLoneTabs());
  }

  @Override
  default boolean showsTheTree() {
    return true;
  }

  @Override
  default boolean pilesTiles() {
    return false;
  }

  @Override
  default Zipper asShown(LayoutContext context, Zipper node) {
    return showsTheTree()
        ? node
        : Zipper.to(shownTree(context), context.focus().latestIn(node.node())).orElseThrow();
  }

  /** The node joins a container that takes new children, and else halves the tile. */
  @Override
  default Edit insert(LayoutContext context, Node node, Zipper near) {
    Zipper inside =
        near.isRoot() && near.container().explicit()
            ? near.child(context.focus().activeChild(near.container()))
            : near;
    Zipper tile = context.get(Setting.OPEN_IN_TABS) ? inside : inside.withItsTabs();
    boolean joins = !tile.isRoot() && (tile.isTab() || tile.holder().explicit());
    return joins
        ? edit(context, tile.insert(node, true))
        : insertApart(context, node, Optional.of(tile));
  }

  @Override
  default Edit insertAnywhere(LayoutContext context, Node node) {
    return context.root().size() == 0
        ? edit(context, context.root().inserting(0, node))
        : insertApart(context, node, Optional.empty());
  }

  @Override
  default Edit insertBeside(LayoutContext context, Node node, Zipper tile, Direction side) {
    return edit(context, SmartSplit.halve(tile, side, node));
  }

  @Override
  default Edit insertApart(LayoutContext context, Node node, Optional<Zipper> group) {
    return edit(context, SmartSplit.split(context, group, node));
  }

  @Override
  default Edit insertAtEdge(LayoutContext context, Node node, Direction side) {
    Container root = context.root();
    if (root.size() == 0) {
      return insertAnywhere(context, node);
    }
    return root.kind() == ContainerKind.along(side)
        ? edit(context, root.inserting(side.isForward() ? root.size() : 0, node))
        : insertBeside(context, node, Zipper.at(root), side);
  }

  @Override
  default Optional<WindowId> neighbour(LayoutContext context, Zipper from, Direction direction) {
    ScreenNeighbours screen = screen(context);
    Rect rect =
        from.node() instanceof Container && showsTheTree()
            ? from.area(context.workArea(), 0)
            : screen.rectOf(context.focus().latestIn(from.node()));
    return screen.beside(rect, direction);
  }

  /**
   * With {@code open_in_tabs}, the focus steps through a group's tabs before it leaves the group.
   */
  @Override
  default Optional<WindowId> focusTarget(LayoutContext context, Zipper from, Direction direction) {
    return TreeFocus.next(from, direction)
        .filter(
            at ->
                context.get(Setting.OPEN_IN_TABS)
                    && at.isTab()
                    && (showsTheTree() || at.holder().isTile()))
        .map(at -> context.focus().latestIn(at.node()))
        .or(() -> neighbour(context, from, direction));
  }

  @Override
  default Optional<WindowId> wrapTarget(LayoutContext context, Zipper from, Direction direction) {
    if (!context.get(Setting.FOCUS_WRAP)) {
      return Optional.empty();
    }
    ScreenNeighbours screen = screen(context);
    WindowId own = context.focus().latestIn(from.node());
    return screen
        .facing(direction, screen.rectOf(own))
        .filter(found -> !found.equals(own))
        .or(() -> wrapAmongTabs(context, from, direction));
  }

  /** Finds the tab at the other end of a group, if the focus steps through tabs. */
  default Optional<WindowId> wrapAmongTabs(
      LayoutContext context, Zipper from, Direction direction) {
    boolean steps =
        context.get(Setting.OPEN_IN_TABS)
            && !context.isFullscreen(context.focus().latestIn(from.node()));
    return TreeFocus.wrapped(from, direction)
        .filter(at -> steps && at.isTab())
        .map(at -> context.focus().latestIn(at.node()));
  }

  @Override
  default Optional<WindowId> tileAtEdge(LayoutContext context, Direction direction) {
    return screen(context).facing(direction, context.workArea());
  }

  @Override
  default Optional<WindowId> entryTarget(LayoutContext context, Direction direction) {
    return tileAtEdge(context, direction);
  }

  @Override
  default Zipper tileOf(LayoutContext context, Zipper node) {
    if (!showsTheTree()) {
      return Zipper.to(context.root(), context.focus().latestIn(node.node())).orElseThrow().tile();
    }
    return node.node() instanceof Container ? node : node.withItsTabs();
  }

  @Override
  default Optional<Edit> swap(LayoutContext context, Zipper node, Direction direction) {
    return neighbour(context, node, direction)
        .flatMap(window -> Zipper.to(context.root(), window))
        .map(other -> edit(context, TreeMoves.swap(tileOf(context, node), tileOf(context, other))));
  }

  /**
   * A move through a tree that is not shown could not be seen, so there the node trades places with
   * its neighbour.
   */
  @Override
  default Optional<Edit> move(LayoutContext context, Zipper node, Direction direction) {
    return showsTheTree()
        ? new TreeMoves(context.focus(), UnaryOperator.identity())
            .step(node, direction)
            .map(tree -> edit(context, tree))
        : swap(context, node, direction);
  }

  /** The node grows by a share of its split, which the other children give up evenly. */
  @Override
  default Edit resize(LayoutContext context, Zipper node, Direction direction, double amount) {
    return asShown(context, node)
        .inSplitAlong(direction)
        .map(
            child ->
                withWeights(
                    context,
                    child.up(),
                    Shares.growingWithinLimits(child, direction.isForward() ? amount : -amount)))
        .orElseGet(() -> edit(context, context.root()));
  }

  /**
   * A tree that shows the empty places of a saved layout keeps its weights until they are filled.
   */
  @Override
  default Edit withWeights(LayoutContext context, Zipper split, IntToDoubleFunction weight) {
    boolean mayChange = showsTheTree() && split.root().placeholders().isEmpty();
    return edit(
        context,
        mayChange
            ? split.replace(
                split.container().withWeights(i -> Shares.rounded(weight.applyAsDouble(i))))
            : context.root());
  }

  @Override
  default Edit equalize(LayoutContext context, ToIntFunction<Node> share) {
    return edit(
        context,
        !showsTheTree()
            ? context.root()
            : context
                .root()
                .mapContainers(
                    each ->
                        each.withChildren(
                            Container.rescaled(
                                each.withWeights(i -> share.applyAsInt(each.node(i)))
                                    .children()))));
  }

  /** A group as the only tab of another would show the same title twice, so the two become one. */
  @Override
  default Edit withKind(LayoutContext context, Zipper node, ContainerKind kind) {
    Zipper container = node.isRoot() ? node : node.up();
    Container changed = container.container().chosenAs(kind);
    boolean isOnlyTab = container.isTab() && container.holder().size() == 1;
    return edit(
        context,
        isOnlyTab && !kind.isSplit()
            ? container.up().replace(changed.withId(container.holder().id()))
            : container.replace(changed));
  }

  private ScreenNeighbours screen(LayoutContext context) {
    return new ScreenNeighbours(arrange(context, context.workArea(), 0, 0), context.focus());
  }
}
