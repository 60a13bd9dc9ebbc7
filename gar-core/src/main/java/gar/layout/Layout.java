package gar.layout;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.geometry.Rect;
import gar.tree.FocusHistory;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * A way to arrange the tiles of a workspace. A layout is an immutable value, with whatever state it
 * needs.
 *
 * <p>The workspace owns a tree of its tiles. A layout shows that tree or makes another from it, and
 * decides how commands change it. Most layouts implement {@code gar.layout.bsp.TreeLayout}, which
 * has a default for all but the name.
 */
public interface Layout {
  /** The tree, the layout and the order of focus after a change. */
  record Edit(Node tree, Layout layout, FocusHistory focus) {}

  /** The name by which users choose it. */
  String name();

  /** Gives the name that the bar shows. */
  default String title() {
    return name().substring(0, 1).toUpperCase(Locale.ROOT) + name().substring(1).replace('_', ' ');
  }

  // What it shows.

  /** Places the tiles in an area. With no gap and no row height, neighbours touch. */
  TileGeometry arrange(LayoutContext context, Rect area, int gap, int rowHeight);

  /**
   * Says whether the screen shows the workspace's own tree, and not another arrangement of its
   * tiles.
   */
  boolean showsTheTree();

  /** Says whether all tiles lie on top of each other, so that only the last used one is seen. */
  boolean pilesTiles();

  /** Finds the node that stands for {@code node} in the tree that {@link #arrange} lays out. */
  Zipper asShown(LayoutContext context, Zipper node);

  // Where a node goes that is not in the tree yet.

  /** Puts a node next to the selected container or the last used tile, which is {@code near}. */
  Edit insert(LayoutContext context, Node node, Zipper near);

  /** Puts a node in the tree when there is no neighbour to go by. */
  Edit insertAnywhere(LayoutContext context, Node node);

  /** Puts a node on one side of a tile, as a preselection or a drop asks. */
  Edit insertBeside(LayoutContext context, Node node, Zipper tile, Direction side);

  /**
   * Gives a tab that has left its group a tile of its own, near that group if it is still there.
   */
  Edit insertApart(LayoutContext context, Node node, Optional<Zipper> group);

  /** Puts a node that comes from the next monitor along one side of the workspace. */
  Edit insertAtEdge(LayoutContext context, Node node, Direction side);

  // What lies in a direction. Each method gives the last used window of the tile that it finds.

  /** Finds the tile beside a node. */
  Optional<WindowId> neighbour(LayoutContext context, Zipper from, Direction direction);

  /** Finds where {@code focus} leads before it tries the next monitor. */
  Optional<WindowId> focusTarget(LayoutContext context, Zipper from, Direction direction);

  /** Finds where {@code focus} leads if there is no next monitor either. */
  Optional<WindowId> wrapTarget(LayoutContext context, Zipper from, Direction direction);

  /** Finds the tile that is met first by what enters the workspace in a direction. */
  Optional<WindowId> tileAtEdge(LayoutContext context, Direction direction);

  /** Finds where {@code focus} leads when it enters the workspace in a direction. */
  Optional<WindowId> entryTarget(LayoutContext context, Direction direction);

  // How commands change the tree.

  /** Gives what trades places as one with a node, such as a window's group of tabs. */
  Zipper tileOf(LayoutContext context, Zipper node);

  /** Carries out {@code swap}, or gives nothing at the edge of the workspace. */
  Optional<Edit> swap(LayoutContext context, Zipper node, Direction direction);

  /** Carries out {@code move}, or gives nothing at the edge of the workspace. */
  Optional<Edit> move(LayoutContext context, Zipper node, Direction direction);

  /** Carries out {@code resize}. The {@code amount} is a share, and is never negative. */
  Edit resize(LayoutContext context, Zipper node, Direction direction, double amount);

  /**
   * Gives the children of a split in the shown tree other weights, as far as this layout lets them
   * change.
   */
  Edit withWeights(LayoutContext context, Zipper split, IntToDoubleFunction weight);

  /** Takes back all resizing, so that each node gets room in proportion to its {@code share}. */
  Edit equalize(LayoutContext context, ToIntFunction<Node> share);

  /**
   * Carries out {@code container_layout} on the container that holds a node, or on the root if it
   * is that node.
   */
  Edit withKind(LayoutContext context, Zipper node, ContainerKind kind);

  /** Takes out containers that serve no purpose, after nodes have moved. */
  default Edit tidy(LayoutContext context) {
    return edit(context, context.root());
  }

  // Its habits and its own state.

  /**
   * Says whether {@code layout next} reaches this layout while the setting {@code layouts} is
   * empty.
   */
  default boolean isInDefaultCycle() {
    return true;
  }

  default boolean has(Habit habit) {
    return false;
  }

  /**
   * Gives the kind of group that the layout puts around each new child of the root, if it does
   * that.
   */
  default Optional<ContainerKind> groupForNewTiles() {
    return Optional.empty();
  }

  /**
   * Gives the state as plain values, without those that are as in a new layout. The state is saved,
   * and outlasts a switch to another layout. Layouts that use the same key share its value.
   */
  default Map<String, Object> state() {
    return Map.of();
  }

  /**
   * Takes over the values that it knows of a {@link #state}, or throws a {@link CommandException}
   * for a wrong one.
   */
  default Layout withState(Map<String, Object> state) {
    return this;
  }

  /**
   * Forgets the state that belongs to the present tiles, when the workspace is emptied or takes
   * another layout.
   */
  default Layout reset() {
    return this;
  }

  /**
   * Brings the layout up to date. The store calls this after every change, and no change must give
   * this very layout.
   */
  default Layout refreshed(LayoutContext context) {
    return this;
  }

  /**
   * Drops all that is no part of the arrangement, and so of undo: what {@link #refreshed} can work
   * out again.
   */
  default Layout withoutCache() {
    return this;
  }

  /** Takes over from another layout which part of the workspace the monitor shows. */
  default Layout withViewOf(Layout other) {
    return this;
  }

  /** Makes an edit that leaves this layout with a tree. */
  default Edit edit(LayoutContext context, Node tree) {
    return new Edit(tree, this, context.focus());
  }
}
