package gar.ops.arrange;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.Length;
import gar.api.ResizeSide;
import gar.geometry.Rect;
import gar.layout.Shares;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.floating.FloatSizes;
import gar.placement.Tiles;
import gar.placement.WorkArea;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Resizes windows and containers. A tile is resized by moving the lines of its splits. */
public final class Splits {
  private Splits() {}

  /** Carries out {@code resize}, which stops at the least share and is never refused. */
  public static State resize(State state, NodeRef node, Direction direction, double amount) {
    Workspace workspace = Nodes.workspaceOf(state, node);
    return workspace
        .zipperTo(node)
        .map(
            at ->
                state.with(
                    workspace.with(
                        workspace
                            .layout()
                            .resize(Tiles.contextOf(state, workspace), at, direction, amount))))
        .orElseGet(() -> FloatSizes.grow(state, Nodes.lastUsed(state, node), direction, amount));
  }

  /**
   * Grows a node at one side, or along an axis. A share is one of its split. What would leave a
   * tile no pixel is refused.
   */
  public static State resizeBy(State state, NodeRef node, ResizeSide side, Length by) {
    Client client = Nodes.lastUsed(state, node);
    Direction way = side.direction();
    if (client.isFloating()) {
      return FloatSizes.growSide(state, client, way, by);
    }
    Workspace workspace = state.workspaceOf(client.id());
    Optional<Double> column = Strips.widthOf(state, client.id()).filter(any -> way.isHorizontal());
    if (column.isPresent()) {
      double wanted = column.get() + shareOf(by, Tiles.of(state, workspace).lengthAcross());
      return Strips.moveEdge(
          state,
          client.id(),
          side.isAxis() ? Direction.RIGHT : way,
          Shares.ofColumn(column.get(), wanted));
    }
    Zipper child =
        asShown(state, workspace, node)
            .flatMap(
                at ->
                    side.isAxis()
                        ? at.inSplitAlong(way)
                        : at.closest(
                            each ->
                                each.holder().kind() == ContainerKind.along(way)
                                    && each.sibling(way).isPresent()))
            .orElseThrow(
                () -> new CommandException("No second container found in this direction."));
    double length = Tiles.of(state, workspace).lengthOfSplitAround(child);
    double change = shareOf(by, length);
    IntToDoubleFunction weights =
        side.isAxis()
            ? Shares.growing(child, change)
            : Shares.taking(child, child.sibling(way).orElseThrow().index(), change);
    return withWeights(state, workspace, child, weights, length).orElseThrow(Splits::noPixelLeft);
  }

  /**
   * Gives a node's frame a size, of which a share is one of the work area. It is refused only if a
   * tile would have no pixel left and no other axis can change.
   */
  public static State resizeTo(
      State state, NodeRef node, Optional<Length> width, Optional<Length> height) {
    Client client = Nodes.lastUsed(state, node);
    if (client.isFloating()) {
      return FloatSizes.resizeTo(state, client, width, height);
    }
    Rect free = WorkArea.of(state, state.workspaceOf(client.id()));
    Optional<State> across =
        width.isEmpty()
            ? Optional.of(state)
            : withLength(state, node, Direction.RIGHT, width.get().within(free.width()));
    State wide = across.orElse(state);
    Optional<State> down =
        height.isEmpty()
            ? Optional.of(wide)
            : withLength(wide, node, Direction.DOWN, height.get().within(free.height()));
    State next = down.orElse(wide);
    if (next == state && (across.isEmpty() || down.isEmpty())) {
      throw noPixelLeft();
    }
    return next;
  }

  /**
   * Gives a node of the shown tree another weight, by moving the line between it and its next
   * sibling.
   */
  public static Workspace moveLineAfter(
      State state, Workspace workspace, Zipper node, double weight) {
    Container split = node.holder();
    int index = node.index();
    double change =
        Math.max(
            -Shares.spare(split, index),
            Math.min(weight - split.weight(index), Shares.spare(split, index + 1)));
    return workspace.with(
        workspace
            .layout()
            .withWeights(
                Tiles.contextOf(state, workspace),
                node.up(),
                Shares.taking(node, index + 1, change)));
  }

  public static State equalize(State state) {
    return shareOut(state, node -> 1);
  }

  public static State balance(State state) {
    return shareOut(state, Splits::tilesInSight);
  }

  /**
   * Changes the nearest split along an axis that has room for the length. It gives nothing if there
   * are such splits and none has room.
   */
  private static Optional<State> withLength(State state, NodeRef node, Direction axis, int pixels) {
    Workspace workspace = Nodes.workspaceOf(state, node);
    TileGeometry tiles = Tiles.of(state, workspace);
    WindowId window = Nodes.lastUsed(state, node).id();
    Optional<Double> column = Strips.widthOf(state, window).filter(any -> axis.isHorizontal());
    if (column.isPresent()) {
      double wanted = (pixels + tiles.gap()) / tiles.lengthAcross();
      return Optional.of(
          Strips.moveEdge(state, window, axis, Shares.ofColumn(column.get(), wanted)));
    }
    Zipper child =
        asShown(state, workspace, node).flatMap(at -> at.inSplitAlong(axis)).orElse(null);
    Optional<State> next = child == null ? Optional.of(state) : Optional.empty();
    double wanted = pixels + tiles.gap();
    while (child != null && next.isEmpty()) {
      double length = tiles.lengthOfSplitAround(child);
      double weight = child.holder().weight(child.index());
      next =
          withWeights(
              state, workspace, child, Shares.growing(child, wanted / length - weight), length);
      wanted /= weight;
      child = child.up().inSplitAlong(axis).orElse(null);
    }
    return next;
  }

  /**
   * Gives the split around {@code child} other weights, unless a child would have no pixel of its
   * {@code length}.
   */
  private static Optional<State> withWeights(
      State state, Workspace workspace, Zipper child, IntToDoubleFunction weights, double length) {
    return IntStream.range(0, child.holder().size())
            .anyMatch(i -> weights.applyAsDouble(i) * length < 1)
        ? Optional.empty()
        : Optional.of(
            state.with(
                workspace.with(
                    workspace
                        .layout()
                        .withWeights(Tiles.contextOf(state, workspace), child.up(), weights))));
  }

  private static Optional<Zipper> asShown(State state, Workspace workspace, NodeRef node) {
    return workspace
        .zipperTo(node)
        .map(at -> workspace.layout().asShown(Tiles.contextOf(state, workspace), at));
  }

  private static CommandException noPixelLeft() {
    return new CommandException("Not resizing, container would end with less than 1px");
  }

  private static State shareOut(State state, ToIntFunction<Node> share) {
    Workspace workspace = state.current();
    return workspace.tiling().isEmpty()
        ? state
        : state.with(
            workspace.with(workspace.layout().equalize(Tiles.contextOf(state, workspace), share)));
  }

  /** A group counts as its fullest tab. */
  private static int tilesInSight(Node node) {
    if (!(node instanceof Container container)) {
      return 1;
    }
    IntStream counts = container.nodes().stream().mapToInt(Splits::tilesInSight);
    return container.isGroup() ? counts.max().orElse(1) : counts.sum();
  }

  private static double shareOf(Length part, double length) {
    return part instanceof Length.Percent share ? share.percent() / 100 : part.within(0) / length;
  }
}
