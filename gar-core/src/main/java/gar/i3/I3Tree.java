package gar.i3;

import static gar.i3.I3Node.NOWHERE;
import static java.util.Objects.requireNonNull;

import gar.api.ContainerKind;
import gar.api.LayoutName;
import gar.layout.TileGeometry;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Container;
import gar.model.CustomLayout;
import gar.model.Leaf;
import gar.model.Lists;
import gar.model.Monitor;
import gar.model.Node;
import gar.model.Rect;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.WorkspaceName;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A state as i3's tree of containers. A window's container has the window's own id. */
final class I3Tree {
  /** The ids of the other containers lie above every window's, each kind in its own range. */
  private static final long RANGE = 1L << 32;

  private final State state;
  private final Map<WindowId, WindowScene> scenes = new HashMap<>();
  private final Map<Long, Long> lastUse = new HashMap<>();
  private final Map<WorkspaceId, Long> recency = new HashMap<>();
  private long unnamed = 5 * RANGE;

  I3Tree(State state) {
    this.state = state;
    state
        .workspaceList()
        .visits()
        .forEach(visit -> recency.put(visit.id(), (long) Integer.MAX_VALUE - recency.size()));
  }

  static long idOf(Workspace workspace) {
    return RANGE + workspace.id().value();
  }

  /** As in i3, a workspace exists only while it has windows or is shown. */
  static boolean isListed(State state, Workspace workspace) {
    return workspace.isOccupied() || state.isShown(workspace);
  }

  /**
   * The number that a name begins with, as i3 has it; else a listed one's own, so that bars can
   * sort.
   */
  static int numberOf(State state, Workspace workspace) {
    int number = WorkspaceName.numberIn(workspace.name());
    return number == WorkspaceName.NO_NUMBER && workspace.isListed()
        ? state.numberOf(workspace)
        : number;
  }

  static boolean isInScratchpad(State state, Client client) {
    return client.isHidden() && state.links().scratchpads().containsKey(client.id());
  }

  I3Node root() {
    List<I3Node> stowed =
        Lists.map(
            Lists.filter(state.clients(), client -> isInScratchpad(state, client)), this::floating);
    I3Node scratch =
        new I3Node.OfWorkspace(unnamed++, "__i3_scratch", NOWHERE, "splith", -1, "__i3");
    I3Node content =
        container(
            "con", "content", NOWHERE, "splith", List.of(withChildren(scratch, List.of(), stowed)));
    List<I3Node> outputs = new ArrayList<>();
    outputs.add(container("output", "__i3", state.screen().root(), "output", List.of(content)));
    state.monitors().forEach(monitor -> outputs.add(output(monitor, outputs.size())));
    return withChildren(
        new I3Node(2 * RANGE, "root", "root", state.screen().root(), "splith"), outputs, List.of());
  }

  I3Node workspace(Workspace workspace) {
    TileGeometry tiles = TileGeometry.of(state, workspace);
    boolean monocle = workspace.layout() == LayoutName.MONOCLE;
    // In i3 a workspace shows tabs only through a container.
    Container top =
        tiles.tree() instanceof Container root && (!root.isGroup() || workspace.tiling().isManual())
            ? root
            : Container.of(ContainerKind.ROW, tiles.tree());
    List<I3Node> nodes =
        monocle
            ? Lists.map(workspace.tiling().windows(), this::window)
            : children(tiles, top, tiles.area());
    String layout = monocle ? "tabbed" : layoutOf(top);
    I3Node node =
        new I3Node.OfWorkspace(
            idOf(workspace),
            workspace.name(),
            WorkArea.of(state, workspace),
            layout,
            numberOf(state, workspace),
            state.monitorOf(workspace).name());
    withChildren(node, nodes, Lists.map(workspace.floats(), this::floating));
    node.fullscreenMode = 1;
    node.urgent = workspace.isUrgent();
    node.focused = state.isCurrent(workspace) && (workspace.focus().isEmpty() || isSelected(top));
    lastUse.put(node.id, recency.getOrDefault(workspace.id(), 0L));
    return node;
  }

  I3Node window(WindowId id) {
    if (!scenes.containsKey(id)) {
      SceneBuilder.of(state, state.workspaceOf(id))
          .forEach(scene -> scenes.put(scene.window(), scene));
    }
    lastUse.put((long) id.value(), state.client(id).focusedAt());
    return new I3Node.OfWindow(state, state.client(id), requireNonNull(scenes.get(id)));
  }

  private I3Node output(Monitor monitor, int index) {
    List<Workspace> listed =
        Lists.filter(state.workspacesOn(monitor), workspace -> isListed(state, workspace));
    List<I3Node> parts =
        List.of(
            container("dockarea", "topdock", NOWHERE, "dockarea", List.of()),
            container(
                "con",
                "content",
                WorkArea.of(state, monitor),
                "splith",
                Lists.map(listed, this::workspace)),
            container("dockarea", "bottomdock", NOWHERE, "dockarea", List.of()));
    return withChildren(
        new I3Node(2 * RANGE + index, "output", monitor.name(), monitor.area(), "output"),
        parts,
        List.of());
  }

  private I3Node floating(Client client) {
    I3Node window = window(client.id());
    I3Node node = new I3Node(4 * RANGE + window.id, "floating_con", null, window.rect, "splith");
    node.scratchpadState =
        state.links().scratchpads().containsKey(client.id()) ? "changed" : "none";
    return withChildren(node, List.of(window), List.of());
  }

  private List<I3Node> children(TileGeometry tiles, Container container, Rect area) {
    Rect[] areas = tiles.areasOf(container, area);
    List<I3Node> children = new ArrayList<>();
    for (int i = 0; i < areas.length; i++) {
      I3Node child =
          container.node(i) == CustomLayout.EMPTY_PLACE
              ? new I3Node(unnamed++, "con", null, areas[i], "splith")
              : node(tiles, container.node(i), areas[i]);
      child.percent = container.weight(i);
      children.add(child);
    }
    return children;
  }

  private I3Node node(TileGeometry tiles, Node tree, Rect area) {
    if (!(tree instanceof Container container)) {
      return window(((Leaf) tree).window());
    }
    long id = container.id() == Container.UNNUMBERED ? unnamed++ : 3 * RANGE + container.id();
    I3Node node = new I3Node(id, "con", null, area, layoutOf(container));
    node.focused = isSelected(container);
    return withChildren(node, children(tiles, container, area), List.of());
  }

  private boolean isSelected(Container container) {
    return container.id() != Container.UNNUMBERED && container.id() == state.input().selected();
  }

  private static String layoutOf(Container container) {
    return switch (container.kind()) {
      case ROW -> "splith";
      case COLUMN -> "splitv";
      case TABBED -> "tabbed";
      case STACKED -> "stacked";
    };
  }

  private I3Node container(
      String type, @Nullable String name, Rect rect, String layout, List<I3Node> nodes) {
    return withChildren(new I3Node(unnamed++, type, name, rect, layout), nodes, List.of());
  }

  /** Gives a node its children, and lists them in {@code focus} by their last use. */
  private I3Node withChildren(I3Node node, List<I3Node> nodes, List<I3Node> floats) {
    node.nodes = nodes;
    node.floatingNodes = floats;
    node.focus =
        Stream.concat(nodes.stream(), floats.stream())
            .map(child -> child.id)
            .sorted(Comparator.comparingLong(child -> -lastUse.getOrDefault(child, 0L)))
            .toList();
    lastUse.put(node.id, node.focus.isEmpty() ? 0 : lastUse.getOrDefault(node.focus.get(0), 0L));
    return node;
  }
}
