package gar.model;

import gar.api.ContainerKind;
import gar.collect.Lists;
import gar.layout.Habit;
import gar.layout.Layout;
import gar.layout.StripLayout;
import gar.layout.registry.Layouts;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a workspace's windows are arranged.
 *
 * @param root stands for the workspace itself; the layouts that do not show it leave it as it is
 * @param keptState the state of the layouts that the workspace had before, for when it gets them
 *     again
 * @param floating the containers that float, each with two windows or more
 * @param setAside while the root is a strip, the tree that the layout before had; else empty
 */
public record Tiling(
    Container root,
    Layout layout,
    Map<String, Object> keptState,
    List<Container> floating,
    Container setAside) {
  public static final Container NO_TILES = Container.of(ContainerKind.ROW);
  public static final Tiling EMPTY =
      new Tiling(NO_TILES, Layouts.BUILT_IN.get(0), Map.of(), List.of(), NO_TILES);

  /** Says whether there is no tile. */
  public boolean isEmpty() {
    return root.size() == 0;
  }

  /** Gives the layout if it is a strip, whose tiles may lie beyond the monitor. */
  public Optional<StripLayout> strip() {
    return layout instanceof StripLayout strip ? Optional.of(strip) : Optional.empty();
  }

  /** Lists the windows of the tiled tree. */
  public List<WindowId> windows() {
    return root.windows();
  }

  /** Says whether a container stays when it has one child left, and takes in new ones. */
  public boolean keepsSingleChild(Container container) {
    return layout.has(Habit.KEEPS_CONTAINERS) || container.explicit();
  }

  /**
   * Takes another tree, in which each container of one child gives way to that child unless it is
   * to be kept.
   */
  public Tiling withTree(Node tree) {
    // A strip stays the root even with one column, which would otherwise lose its width.
    Node simple =
        layout instanceof StripLayout && tree instanceof Container strip
            ? strip.mapNodes(Tiling::dissolved)
            : simplified(tree);
    Container top;
    if (simple instanceof Container container) {
      top = container;
    } else {
      top =
          tree instanceof Container old && old.kind() == ContainerKind.ROW
              ? old.withNode(0, simple)
              : Container.of(ContainerKind.ROW, simple);
    }
    return top == root ? this : new Tiling(top, layout, keptState, floating, setAside);
  }

  /**
   * Takes other floating containers. A container with one window left is dropped, and that window
   * floats by itself.
   */
  public Tiling withFloating(List<Container> containers) {
    List<Container> kept =
        Lists.map(
            Lists.filter(containers, each -> each.windows().size() > 1),
            each -> (Container) simplified(each));
    return kept.equals(floating) ? this : new Tiling(root, layout, keptState, kept, setAside);
  }

  /** Takes the same layout in another state. */
  public Tiling with(Layout changed) {
    return changed == layout ? this : new Tiling(root, changed, keptState, floating, setAside);
  }

  /** Switches to the layout with a name. */
  public Tiling withLayout(String name) {
    return name.equals(layout.name()) ? this : withLayout(name, with(layout.reset()).layoutState());
  }

  /** Switches to the layout with a name, and takes the state of all layouts from {@code state}. */
  public Tiling withLayout(String name, Map<String, Object> state) {
    Layout next = Layouts.named(name).withState(state);
    Map<String, Object> kept = new HashMap<>(state);
    kept.keySet().removeAll(next.state().keySet());
    return new Tiling(root, next, Map.copyOf(kept), floating, setAside)
        .withTree(root)
        .withFloating(floating);
  }

  public Tiling withSetAside(Container tree) {
    return tree == setAside
        ? this
        : new Tiling(root, layout, keptState, floating, tree.size() == 0 ? NO_TILES : tree);
  }

  /** Replaces each window of the tree that is set aside, or leaves it out for null. */
  public Tiling mapWindowsSetAside(Function<WindowId, @Nullable WindowId> change) {
    return withSetAside(setAside.mapNodes(node -> node.mapWindows(change)));
  }

  /** Takes over from another tiling which part of the workspace the monitor shows. */
  public Tiling withViewOf(Tiling other) {
    return with(layout.withViewOf(other.layout));
  }

  /** Gives the state of the present layout, and of those before it. */
  public Map<String, Object> layoutState() {
    Map<String, Object> all = new TreeMap<>(keptState);
    all.putAll(layout.state());
    return all;
  }

  public Tiling withoutCache() {
    return with(layout.withoutCache());
  }

  /** Replaces each leaf of the tiled tree, or leaves it out for null. */
  public Tiling mapLeaves(Function<Node, @Nullable Node> change) {
    return withRest(root.mapNodes(node -> node.mapLeaves(change)));
  }

  /** Keeps only the tiles whose windows pass a test, and no placeholder. */
  public Tiling keeping(Predicate<WindowId> keep) {
    return mapLeaves(node -> node instanceof Leaf leaf && keep.test(leaf.window()) ? node : null);
  }

  /** Replaces each window, in floating containers too, or leaves it out for null. */
  public Tiling mapWindows(Function<WindowId, @Nullable WindowId> change) {
    return withRest(root.mapNodes(node -> node.mapWindows(change)))
        .mapFloatingWindows(change)
        .mapWindowsSetAside(change);
  }

  /** Replaces each window of the floating containers, or leaves it out for null. */
  public Tiling mapFloatingWindows(Function<WindowId, @Nullable WindowId> change) {
    return floating.isEmpty()
        ? this
        : withFloating(Lists.map(floating, each -> each.mapNodes(node -> node.mapWindows(change))));
  }

  /** Changes every container, the floating ones first. */
  public Tiling mapContainers(UnaryOperator<Container> change) {
    return withFloating(Lists.map(floating, each -> each.mapContainers(change)))
        .withTree(root.mapContainers(change));
  }

  /** Puts {@code next} in the place of {@code old}, or drops that place if {@code next} is null. */
  public Tiling replacing(WindowId old, @Nullable WindowId next) {
    return root.holds(old) || setAside.holds(old) || floatingContainerOf(old).isPresent()
        ? mapWindows(window -> window.equals(old) ? next : window)
        : this;
  }

  public Optional<Container> floatingContainerOf(WindowId window) {
    return floating.isEmpty()
        ? Optional.empty()
        : Lists.first(floating, each -> each.holds(window));
  }

  /** Finds a window or a container, in the tiled tree or in a floating container. */
  public Optional<Zipper> find(NodeRef node) {
    Optional<Zipper> found = Zipper.to(root, node);
    for (int i = 0; found.isEmpty() && i < floating.size(); i++) {
      found = Zipper.to(floating.get(i), node);
    }
    return found;
  }

  private Tiling withRest(Container rest) {
    return rest == root
        ? this
        : withTree(rest.size() > 0 || layout.has(Habit.KEEPS_CONTAINERS) ? rest : NO_TILES);
  }

  private Node simplified(Node tree) {
    return layout.has(Habit.KEEPS_CONTAINERS) ? tree : dissolved(tree);
  }

  private static Node dissolved(Node node) {
    if (!(node instanceof Container container) || !container.summary().hasLone()) {
      return node;
    }
    Container simple = container.mapNodes(Tiling::dissolved);
    return simple.size() == 1 && !simple.explicit() ? simple.node(0) : simple;
  }
}
