package gar.layout.manual;

import gar.api.ContainerKind;
import gar.api.Direction;
import gar.api.EnumNames;
import gar.api.Setting;
import gar.api.ValueType;
import gar.layout.Habit;
import gar.layout.Layout;
import gar.layout.LayoutContext;
import gar.layout.bsp.TreeLayout;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.TreeFocus;
import gar.tree.TreeMoves;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows the tree as it is, and changes it as i3 does: a new window joins the container of the
 * focused one.
 *
 * @param group i3's {@code workspace_layout}: the kind of group that is put around each new child
 *     of the root
 */
public record ManualLayout(@Nullable ContainerKind group) implements TreeLayout {
  private static final String GROUP_KEY = "workspace_layout";

  public ManualLayout() {
    this(null);
  }

  @Override
  public String name() {
    return "manual";
  }

  @Override
  public boolean isInDefaultCycle() {
    return false;
  }

  @Override
  public boolean has(Habit habit) {
    return true;
  }

  @Override
  public Edit insert(LayoutContext context, Node node, Zipper near) {
    Zipper sibling =
        near.isRoot() ? near.child(context.focus().activeChild(near.container())) : near;
    return edit(
        context,
        sibling.insert(
            sibling.up().isRoot() && node instanceof Leaf ? asChildOfRoot(node) : node, true));
  }

  /** The first node of a workspace that nobody has split yet decides how that workspace begins. */
  @Override
  public Edit insertAnywhere(LayoutContext context, Node node) {
    Container root = context.root();
    ManualLayout layout = this;
    if (root.equals(Container.of(ContainerKind.ROW))) {
      Setting.FirstContainer first = context.get(Setting.WORKSPACE_LAYOUT);
      ContainerKind along =
          context.monitor().height() > context.monitor().width()
              ? ContainerKind.COLUMN
              : ContainerKind.ROW;
      ContainerKind kind =
          first == Setting.FirstContainer.AUTO ? along : ContainerKind.valueOf(first.name());
      layout = kind.isSplit() ? this : new ManualLayout(kind);
      root = root.withKind(kind.isSplit() ? kind : along);
    }
    return layout.edit(
        context,
        root.inserting(root.size(), node instanceof Leaf ? layout.asChildOfRoot(node) : node));
  }

  @Override
  public Edit insertAtEdge(LayoutContext context, Node node, Direction side) {
    Container root = context.root();
    if (root.size() > 0) {
      return edit(context, root.inserting(side.isForward() ? root.size() : 0, node));
    }
    // As in i3, a window that comes over the edge gets no group around it.
    Edit first = insertAnywhere(context, node);
    return first.layout().edit(context, ((Container) first.tree()).withNode(0, node));
  }

  /**
   * The focus follows the order of the tree. Unless it may go to the next monitor, it wraps at
   * once.
   */
  @Override
  public Optional<WindowId> focusTarget(LayoutContext context, Zipper from, Direction direction) {
    Setting.WrapScope scope =
        context.get(Setting.FOCUS_WRAP)
            ? context.get(Setting.FOCUS_WRAP_WITHIN)
            : Setting.WrapScope.SCREEN;
    return unlessFullscreen(
        context,
        from,
        switch (scope) {
          case SCREEN -> TreeFocus.next(from, direction);
          case WORKSPACE ->
              TreeFocus.next(from, direction).or(() -> TreeFocus.wrapped(from, direction));
          case CONTAINER -> TreeFocus.around(from, direction);
        });
  }

  @Override
  public Optional<WindowId> wrapTarget(LayoutContext context, Zipper from, Direction direction) {
    return unlessFullscreen(
        context,
        from,
        TreeFocus.wrapped(from, direction).filter(at -> context.get(Setting.FOCUS_WRAP)));
  }

  @Override
  public Optional<WindowId> entryTarget(LayoutContext context, Direction direction) {
    return context.focus().latest(context.root()::holds);
  }

  @Override
  public Optional<Edit> move(LayoutContext context, Zipper node, Direction direction) {
    return new TreeMoves(context.focus(), this::asChildOfRoot)
        .step(node, direction)
        .map(tree -> edit(context, tree));
  }

  /**
   * A root that has tiles keeps its own kind, so that a window can still open beside the new
   * container.
   */
  @Override
  public Edit withKind(LayoutContext context, Zipper node, ContainerKind kind) {
    Zipper container = node.isRoot() ? node : node.up();
    Container old = container.container();
    if (old.size() == 0) {
      return new ManualLayout(kind.isSplit() ? null : kind).edit(context, old.chosenAs(kind));
    }
    return edit(
        context,
        container.isRoot() ? old.enclosingChildren(kind) : container.replace(old.chosenAs(kind)));
  }

  @Override
  public Edit tidy(LayoutContext context) {
    Flattening flattening = new Flattening(context.focus());
    return new Edit(
        flattening.flatten(context.root()), this, flattening.focusAfterwards(context.root()));
  }

  @Override
  public Optional<ContainerKind> groupForNewTiles() {
    return Optional.ofNullable(group);
  }

  @Override
  public Map<String, Object> state() {
    return group == null ? Map.of() : Map.of(GROUP_KEY, EnumNames.of(group));
  }

  @Override
  public Layout withState(Map<String, Object> state) {
    return new ManualLayout(
        state.containsKey(GROUP_KEY)
            ? ValueType.oneOf(ContainerKind.values()).parse(GROUP_KEY, state.get(GROUP_KEY))
            : null);
  }

  @Override
  public Layout reset() {
    return group == null ? this : new ManualLayout();
  }

  private Node asChildOfRoot(Node node) {
    return group == null ? node : Container.of(group, node).withExplicit(true);
  }

  /** As in i3, the focus cannot leave a fullscreen window for another tile. */
  private static Optional<WindowId> unlessFullscreen(
      LayoutContext context, Zipper from, Optional<Zipper> target) {
    return target
        .filter(at -> !context.isFullscreen(context.focus().latestIn(from.node())))
        .map(at -> context.focus().latestIn(at.node()));
  }
}
