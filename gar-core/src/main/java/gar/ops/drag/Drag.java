package gar.ops.drag;

import gar.api.Direction;
import gar.api.Setting;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.State;
import gar.placement.FloatLayout;
import gar.placement.Tiles;
import gar.scene.SceneBuilder;
import gar.tree.WindowId;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Something that the pointer is doing to a window. */
public sealed interface Drag permits FloatDrag, SplitDrag, TileDrag {
  WindowId window();

  /** The sides that follow the pointer; none if the whole window does. */
  Set<Direction> sides();

  /** The state while the pointer is at a point. */
  State to(State state, Point pointer);

  /** The state once the button is released there. */
  default State drop(State state, Point pointer) {
    return to(state, pointer);
  }

  /** Where the window would land. */
  default Optional<Rect> preview(State state, Point pointer) {
    return Optional.empty();
  }

  /** Moves a window. A fullscreen window stays. */
  static Optional<Drag> move(State state, Client client, Point start) {
    if (isFixed(state, client)) {
      return Optional.empty();
    }
    return Optional.of(
        client.isTile() ? new TileDrag(client.id()) : FloatDrag.of(state, client, start, Set.of()));
  }

  /**
   * Says whether a tile could only be carried to another workspace, so that a click on it is more
   * likely meant for its application.
   */
  static boolean isLoneTile(State state, Client client) {
    return client.isTile()
        && state.monitors().size() == 1
        && state.workspaceOf(client.id()).tiling().windows().size() == 1;
  }

  /** Resizes a window by some of its sides. */
  static Optional<Drag> resize(State state, Client client, Point start, Set<Direction> sides) {
    if (isFixed(state, client) || sides.isEmpty()) {
      return Optional.empty();
    }
    return client.isTile()
        ? SplitDrag.of(state, client.id(), start, sides)
        : Optional.of(FloatDrag.of(state, client, start, sides));
  }

  /** Resizes a window by the corner or edge that is nearest to the pointer. */
  static Optional<Drag> resizeNearest(State state, Client client, Point start) {
    Rect frame =
        FloatLayout.isInContainer(state, client)
            ? FloatLayout.frameOf(state, client)
            : SceneBuilder.of(state, client.id()).frame();
    return client.isTile()
        ? resize(state, client, start, ResizeEdges.nearestSplits(state, client.id(), frame, start))
        : resize(state, client, start, ResizeEdges.nearest(frame, start));
  }

  /** Resizes by the border of a window, or by a gap beside a tile, if the pointer is on one. */
  static Optional<Drag> resizeAtEdge(State state, Optional<Client> under, Point start) {
    if (under.filter(Client::isFloat).isPresent()) {
      return resizeNearest(state, under.get(), start);
    }
    TileGeometry tiles = Tiles.of(state, state.shownOn(state.screen().monitorAt(start)));
    // The whole gap between two columns is the left one's edge, which can follow the pointer.
    return tiles
        .first(
            placed ->
                !tiles.columns().isEmpty()
                    && placed.shown()
                    && placed
                        .rect()
                        .sized(placed.rect().width() + tiles.gap(), placed.rect().height())
                        .contains(start))
        .or(() -> tiles.at(start))
        .map(placed -> SceneBuilder.of(state, placed.tile().windows().get(0)))
        .flatMap(
            scene ->
                resize(
                    state, state.client(scene.window()), start, ResizeEdges.outside(scene, start)));
  }

  private static boolean isFixed(State state, Client client) {
    return client.isFullscreen()
        || client.isHidden()
        || Fullscreen.isInContainer(state.workspaceOf(client.id()), client.id());
  }

  /**
   * Says whether {@code drag_tiles} lets a window be carried in one of the two ways. A float always
   * can be.
   */
  static boolean mayBegin(State state, Client client, Setting.TileDragging way) {
    return client.isFloating()
        || List.of(way, Setting.TileDragging.BOTH).contains(state.get(Setting.DRAG_TILES));
  }
}
