package gar.ops.drag;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.arrange.SwapNodes;
import gar.ops.arrange.Tabs;
import gar.ops.focus.Focus;
import gar.ops.membership.WorkspaceMembership;
import gar.placement.Tiles;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.Container;
import gar.tree.ContainerId;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.ui.views.TitleStrip;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Carries a tile to another. Nothing moves until it is dropped. */
record TileDrag(WindowId window) implements Drag {
  /** How far in from a tile's side its edge reaches. */
  private static final double EDGE = 0.25;

  /** What dropping at a point would do. */
  private record DropTarget(Rect preview, Supplier<State> result) {}

  @Override
  public Set<Direction> sides() {
    return Set.of();
  }

  @Override
  public State to(State state, Point pointer) {
    return state;
  }

  @Override
  public State drop(State state, Point pointer) {
    return targetAt(state, pointer)
        .map(target -> Focus.on(target.result.get(), window))
        .orElse(state);
  }

  @Override
  public Optional<Rect> preview(State state, Point pointer) {
    Rect monitor = state.screen().monitorAt(pointer).area();
    return targetAt(state, pointer).map(target -> target.preview.intersection(monitor));
  }

  private Optional<DropTarget> targetAt(State state, Point pointer) {
    Workspace there = state.shownOn(state.screen().monitorAt(pointer));
    TileGeometry tiles = Tiles.of(state, there);
    boolean piled = there.layout().pilesTiles();
    if (!state.client(window).isTile() || (piled && there.find(window).isPresent())) {
      return Optional.empty();
    } else if (there.tiling().isEmpty() || piled) {
      return Optional.of(
          new DropTarget(
              tiles.area(), () -> WorkspaceMembership.moveAndInsert(state, window, there.id())));
    }
    for (TileGeometry.PlacedStrip strip : tiles.strips()) {
      if (strip.rect().contains(pointer)) {
        return isTabOf(strip.group())
            ? alongItsRow(state, strip.group(), strip.rect(), pointer)
            : asTab(state, strip.group(), strip.rect());
      }
    }
    return tiles
        .at(pointer)
        .map(placed -> targetAt(state, placed, pointer))
        .orElseGet(() -> pastTheLastColumn(state, there, tiles, pointer));
  }

  /**
   * A strip may end before its monitor does, and a tile that is dropped there becomes its last
   * column.
   */
  private Optional<DropTarget> pastTheLastColumn(
      State state, Workspace there, TileGeometry tiles, Point pointer) {
    Rect area = tiles.area();
    int end =
        tiles.columns().isEmpty()
            ? area.right()
            : tiles.columns().get(tiles.columns().size() - 1).right() + tiles.gap();
    Rect free = new Rect(end, area.y(), area.right() - end, area.height());
    List<WindowId> others = Lists.filter(there.tiling().windows(), id -> !id.equals(window));
    return free.contains(pointer) && !others.isEmpty()
        ? Optional.of(
            new DropTarget(
                free,
                () ->
                    SwapNodes.putBeside(
                        state, window, others.get(others.size() - 1), Direction.RIGHT)))
        : Optional.empty();
  }

  /** A tab may be dropped on an edge of its own tile, and so leave the group. */
  private Optional<DropTarget> targetAt(
      State state, TileGeometry.PlacedTile placed, Point pointer) {
    Direction side =
        Collections.min(
            List.of(Direction.values()),
            Comparator.comparingDouble(each -> ResizeEdges.depth(placed.rect(), pointer, each)));
    Optional<WindowId> other =
        placed.tile().windows().stream().filter(id -> !id.equals(window)).findFirst();
    WindowScene target = SceneBuilder.of(state, placed.tile().windows().get(0));
    if (target.extents().titleHeight() > 0 && pointer.y() < target.client().y()) {
      int height = target.extents().titleHeight();
      Rect strip =
          new Rect(
              target.client().x(), target.client().y() - height, target.client().width(), height);
      return placed.tile() instanceof Container group && isTabOf(group)
          ? alongItsRow(state, group, strip, pointer)
          : asTab(state, placed.tile(), placed.rect());
    } else if (ResizeEdges.depth(placed.rect(), pointer, side) < EDGE) {
      return other.map(
          id ->
              new DropTarget(
                  placed.rect().half(side), () -> SwapNodes.putBeside(state, window, id, side)));
    }
    return other
        .filter(id -> !placed.tile().holds(window))
        .map(id -> new DropTarget(placed.rect(), () -> SwapNodes.swapTiles(state, window, id)));
  }

  private boolean isTabOf(Container group) {
    return group.nodes().contains(new Leaf(window));
  }

  /** Nothing happens to a tab that is dropped on its own title, as when a click slips. */
  private Optional<DropTarget> alongItsRow(
      State state, Container group, Rect strip, Point pointer) {
    Rect within = new Rect(pointer.x(), pointer.y(), 1, 1).pushedInto(strip);
    for (int i = 0; i < group.size(); i++) {
      int position = i;
      Rect slot = TitleStrip.slot(strip, group.kind() == ContainerKind.STACKED, group.size(), i);
      if (slot.intersection(within).area() > 0 && !group.node(i).holds(window)) {
        return Optional.of(new DropTarget(slot, () -> Tabs.reorder(state, window, position)));
      }
    }
    return Optional.empty();
  }

  private Optional<DropTarget> asTab(State state, Node tile, Rect preview) {
    Optional<ContainerId> group =
        tile instanceof Container container ? Optional.of(container.ref()) : Optional.empty();

    return tile.windows().stream()
        .filter(id -> !id.equals(window))
        .findFirst()
        .map(id -> new DropTarget(preview, () -> Tabs.join(state, window, id, group)));
  }
}
