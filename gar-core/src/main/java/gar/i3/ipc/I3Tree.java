package gar.i3.ipc;

import static gar.i3.ipc.I3Node.NOWHERE;
import static java.util.Objects.requireNonNull;

import gar.api.ContainerKind;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.i3.ConIds;
import gar.i3.I3Gaps;
import gar.i3.I3Workspaces;
import gar.layout.Habit;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Dock;
import gar.model.Monitor;
import gar.model.Nodes;
import gar.model.SavedLayout;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.placement.FloatLayout;
import gar.placement.Tiles;
import gar.placement.WorkArea;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.Container;
import gar.tree.ContainerId;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import gar.tree.Zipper;
import gar.ui.views.TitleStrip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A state as i3's tree of containers. */
final class I3Tree {
  private static final String HIDDEN_OUTPUT = "__i3";

  private final State state;
  private final Map<WindowId, WindowScene> scenes = new HashMap<>();
  private final Map<Long, Long> lastUse = new HashMap<>();
  private final Map<WorkspaceId, Long> recency = new HashMap<>();
  private int places;

  I3Tree(State state) {
    this.state = state;
    state
        .workspaceList()
        .visits()
        .forEach(visit -> recency.put(visit.id(), (long) Integer.MAX_VALUE - recency.size()));
  }

  I3Node root() {
    long id = ConIds.ofOutput(HIDDEN_OUTPUT);
    List<Client> stowed =
        new ArrayList<>(
            Lists.filter(state.clients(), client -> I3Workspaces.isInScratchpad(state, client)));
    stowed.sort(Comparator.comparingLong(Client::raisedAt));
    I3Node scratch =
        withChildren(
            new I3Node.OfWorkspace(
                id + 2, I3Workspaces.SCRATCH, NOWHERE, "splith", -1, HIDDEN_OUTPUT),
            List.of(),
            floating(stowed));
    scratch.fullscreenMode = 1;
    I3Node content =
        withChildren(
            new I3Node.OnOutput(id + 1, "con", "content", NOWHERE, "splith", HIDDEN_OUTPUT),
            List.of(scratch));
    List<I3Node> outputs =
        new ArrayList<>(
            List.of(
                withChildren(
                    new I3Node.RootOrOutput(
                        id, "output", HIDDEN_OUTPUT, state.screen().root(), "output"),
                    List.of(content))));
    lastUse.put(id, 0L);
    state.monitors().forEach(monitor -> outputs.add(output(monitor)));
    return withChildren(
        new I3Node.RootOrOutput(ConIds.ROOT, "root", "root", state.screen().root(), "splith"),
        outputs);
  }

  I3Node workspace(Workspace workspace) {
    TileGeometry tiles = Tiles.of(state, workspace);
    SavedLayout waiting = workspace.pending().savedLayout();
    Node tree =
        waiting != null && waiting.showsPlacesIn(workspace.tiling())
            ? waiting.tiling().root()
            : tiles.tree();
    // In i3 a workspace shows tabs only through a container.
    Container top =
        tree instanceof Container root && (!root.isGroup() || workspace.has(Habit.KEEPS_CONTAINERS))
            ? root
            : Container.of(ContainerKind.ROW, tree);
    boolean piled = workspace.layout().pilesTiles();
    places = 0;
    List<I3Node> nodes =
        piled
            ? Lists.map(workspace.tiling().windows(), this::window)
            : children(workspace, tiles, top, tiles.area());
    I3Node.OfWorkspace node =
        new I3Node.OfWorkspace(
            ConIds.of(workspace),
            workspace.name(),
            WorkArea.of(state, workspace),
            piled ? "tabbed" : layoutOf(top.kind()),
            I3Workspaces.numberOf(state, workspace),
            state.monitorOf(workspace).name());
    withChildren(node, nodes, floating(workspace.floats()));
    node.fullscreenMode = state.isShown(workspace) ? 1 : 0;
    node.urgent = workspace.isUrgent();
    node.focused = state.isCurrent(workspace) && (workspace.focus().isEmpty() || isSelected(top));
    node.marks = state.links().marksOf(top.ref());
    node.workspaceLayout =
        workspace
            .layout()
            .groupForNewTiles()
            .or(() -> firstGroup(workspace))
            .map(I3Tree::layoutOf)
            .orElse("default");
    node.gaps = ownGaps(workspace);
    lastUse.put(node.id, recency.getOrDefault(workspace.id(), 0L));
    return node;
  }

  I3Node window(WindowId id) {
    if (!scenes.containsKey(id)) {
      SceneBuilder.of(state, state.workspaceOf(id))
          .forEach(scene -> scenes.put(scene.window(), scene));
      List<WindowId> used = state.workspaceOf(id).focusHistory().usedWindows();
      IntStream.range(0, used.size())
          .forEach(i -> lastUse.put((long) used.get(i).value(), (long) used.size() - i));
    }
    return new I3Node.OfWindow(state, state.client(id), requireNonNull(scenes.get(id)));
  }

  I3Node container(ContainerId id) {
    Workspace workspace = Nodes.workspaceOf(state, id);
    Zipper at = Nodes.inAnyTree(state, id).orElseThrow();
    TileGeometry tiles =
        at.root() == workspace.root()
            ? Tiles.of(state, workspace)
            : Lists.first(Tiles.overlays(state, workspace), each -> each.tree() == at.root())
                .orElseThrow();
    return container(workspace, tiles, at.container(), tiles.areaOf(at));
  }

  /** Gives the kind of group that an empty workspace will put around its first window. */
  private Optional<ContainerKind> firstGroup(Workspace workspace) {
    return Stream.of(ContainerKind.TABBED, ContainerKind.STACKED)
        .filter(
            kind ->
                workspace.tiling().isEmpty()
                    && kind.name().equals(state.get(Setting.WORKSPACE_LAYOUT).name()))
        .findFirst();
  }

  /** i3 lists by how much they differ from the usual ones. */
  private I3Node.OfWorkspace.Gaps ownGaps(Workspace workspace) {
    I3Gaps own = I3Gaps.of(state, workspace);
    I3Gaps usual = I3Gaps.usual(state.settings());
    int[] more =
        IntStream.range(0, own.outer().size())
            .map(side -> own.outer().get(side) - usual.outer().get(side))
            .toArray();
    return new I3Node.OfWorkspace.Gaps(
        own.inner() - usual.inner(), more[2], more[2], more[1], more[3], more[0]);
  }

  private I3Node output(Monitor monitor) {
    long id = ConIds.ofOutput(monitor.name());
    List<Workspace> listed =
        Lists.filter(I3Workspaces.listed(state), workspace -> state.isOn(workspace, monitor));
    I3Node content =
        withChildren(
            new I3Node.OnOutput(
                id + 1, "con", "content", WorkArea.of(state, monitor), "splith", monitor.name()),
            Lists.map(listed, this::workspace));
    return withChildren(
        new I3Node.RootOrOutput(id, "output", monitor.name(), monitor.area(), "output"),
        List.of(dockArea(id + 2, monitor, true), content, dockArea(id + 3, monitor, false)));
  }

  private I3Node dockArea(long id, Monitor monitor, boolean top) {
    Rect whole = monitor.area();
    Rect free = WorkArea.of(state, monitor);
    Rect area =
        top
            ? whole.sized(whole.width(), free.y() - whole.y())
            : new Rect(whole.x(), free.bottom(), whole.width(), whole.bottom() - free.bottom());
    List<Dock> docks =
        Lists.filter(
            state.screen().docks(),
            dock ->
                dock.kind() != Dock.Kind.DESKTOP
                    && dock.kind() != Dock.Kind.UNMANAGED
                    && state.screen().monitorAt(dock.rect()) == monitor
                    && (dock.rect().centre().y() < whole.centre().y()) == top);
    I3Node node =
        new I3Node.OnOutput(
            id, "dockarea", top ? "topdock" : "bottomdock", area, "dockarea", monitor.name());
    node.swallows = List.of(Map.of("dock", top ? 2 : 3, "insert_where", 2));
    return withChildren(node, Lists.map(docks, dock -> new I3Node.OfWindow(dock, monitor.name())));
  }

  /**
   * Gives i3's container around each float, and one around all the windows of a floating container.
   */
  private List<I3Node> floating(List<Client> floats) {
    return Lists.map(
        Lists.filter(
            floats,
            client ->
                state
                    .workspaceOf(client.id())
                    .floatingWith(client.id())
                    .get(0)
                    .equals(client.id())),
        this::around);
  }

  I3Node around(Client client) {
    I3Node.OnOutput content =
        (I3Node.OnOutput)
            state
                .workspaceOf(client.id())
                .tiling()
                .floatingContainerOf(client.id())
                .map(each -> container(each.ref()))
                .orElseGet(() -> window(client.id()));
    I3Node node =
        new I3Node.OnOutput(
            ConIds.ofFloatAround(client.id()),
            "floating_con",
            null,
            FloatLayout.frameOf(state, client),
            "splith",
            content.output);
    content.percent = 1.0;
    node.urgent = content.urgent;
    node.scratchpadState =
        state.links().scratchpads().containsKey(client.id()) ? "changed" : "none";
    return withChildren(node, List.of(content));
  }

  private List<I3Node> children(
      Workspace workspace, TileGeometry tiles, Container container, Rect area) {
    Rect[] areas = tiles.areasOf(container, area);
    List<I3Node> children = new ArrayList<>();
    for (int i = 0; i < areas.length; i++) {
      I3Node child =
          container.node(i) instanceof Container inner
              ? container(workspace, tiles, inner, areas[i])
              : container.node(i) instanceof Leaf leaf
                  ? window(leaf.window())
                  : place(workspace, (Placeholder) container.node(i), areas[i]);
      child.percent = container.weight(i);
      if (container.isGroup()) {
        Rect strip =
            new Rect(0, 0, area.width(), TileGeometry.stripHeight(container, tiles.rowHeight()));
        child.decoRect =
            child.rect.y() > area.y()
                ? TitleStrip.slot(strip, container.kind() == ContainerKind.STACKED, areas.length, i)
                : NOWHERE;
      }
      children.add(child);
    }
    return children;
  }

  private I3Node container(
      Workspace workspace, TileGeometry tiles, Container container, Rect area) {
    long id =
        container.id() == Container.UNNUMBERED
            ? ConIds.ofPlace(workspace, places++)
            : ConIds.of(container);
    I3Node node =
        new I3Node.OnOutput(
            id, "con", null, area, layoutOf(container.kind()), state.monitorOf(workspace).name());
    withChildren(node, children(workspace, tiles, container, area));
    node.focused = isSelected(container);
    node.marks = state.links().marksOf(container.ref());
    node.fullscreenMode =
        Optional.ofNullable(workspace.fullscreen())
            .filter(each -> each.id().equals(container.ref()))
            .map(each -> each.spansMonitors() ? 2 : 1)
            .orElse(0);
    node.urgent = node.nodes.stream().anyMatch(child -> child.urgent);
    node.lastSplitLayout = layoutOf(container.isGroup() ? container.lastSplit() : container.kind());
    return node;
  }

  private I3Node place(Workspace workspace, Placeholder empty, Rect area) {
    I3Node place =
        new I3Node.OnOutput(
            ConIds.ofPlace(workspace, places++),
            "con",
            null,
            area,
            "splith",
            state.monitorOf(workspace).name());
    place.orientation = "none";
    place.swallows = empty.criteria();
    return place;
  }

  private boolean isSelected(Container container) {
    return container.id() != Container.UNNUMBERED && container.id() == state.input().selected();
  }

  private static String layoutOf(ContainerKind kind) {
    return switch (kind) {
      case ROW -> "splith";
      case COLUMN -> "splitv";
      case TABBED -> "tabbed";
      case STACKED -> "stacked";
    };
  }

  private I3Node withChildren(I3Node node, List<I3Node> nodes) {
    return withChildren(node, nodes, List.of());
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
