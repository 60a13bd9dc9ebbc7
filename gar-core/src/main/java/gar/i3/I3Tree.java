package gar.i3;

import static java.util.Objects.requireNonNull;

import gar.api.EnumNames;
import gar.api.JsonValues;
import gar.api.LayoutName;
import gar.layout.TileGeometry;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.Monitor;
import gar.model.Rect;
import gar.model.Split;
import gar.model.State;
import gar.model.Tile;
import gar.model.Tree;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.view.Queries;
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

  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  private final State state;
  private final Map<WindowId, WindowScene> scenes = new HashMap<>();
  private final Map<Long, Long> lastUse = new HashMap<>();
  private long unnamed = 3 * RANGE;

  I3Tree(State state) {
    this.state = state;
  }

  static long idOf(Workspace workspace) {
    return RANGE + workspace.index();
  }

  /** As in i3, a workspace exists only while it has windows or is shown. */
  static boolean isListed(State state, Workspace workspace) {
    return workspace.isOccupied() || state.isShown(workspace);
  }

  /** The number that a name begins with, as i3 has it; else gar's own, so that bars can sort. */
  static int numberOf(Workspace workspace) {
    String digits = workspace.name().replaceFirst("(?s)\\D.*", "");
    return digits.isEmpty() || digits.length() > 9 ? workspace.number() : Integer.parseInt(digits);
  }

  static boolean isInScratchpad(State state, Client client) {
    return client.is(WindowState.HIDDEN) && state.links().scratchpads().containsKey(client.id());
  }

  Object root() {
    List<Client> stowed = Lists.filter(state.clients(), client -> isInScratchpad(state, client));
    Map<String, @Nullable Object> scratch =
        container(
            unnamed++,
            "workspace",
            "__i3_scratch",
            NOWHERE,
            "splith",
            List.of(),
            Lists.map(stowed, this::floating));
    scratch.put("num", -1);
    List<Map<String, @Nullable Object>> outputs = new ArrayList<>();
    outputs.add(
        parent(
            unnamed++,
            "output",
            "__i3",
            state.screen().root(),
            "output",
            List.of(parent(unnamed++, "con", "content", NOWHERE, "splith", List.of(scratch)))));
    for (Monitor monitor : state.screen().monitors()) {
      List<Workspace> listed =
          Lists.filter(state.workspacesOn(monitor), workspace -> isListed(state, workspace));
      outputs.add(
          parent(
              2 * RANGE + outputs.size(),
              "output",
              monitor.name(),
              monitor.area(),
              "output",
              List.of(
                  parent(unnamed++, "dockarea", "topdock", NOWHERE, "dockarea", List.of()),
                  parent(
                      unnamed++,
                      "con",
                      "content",
                      WorkArea.of(state, monitor),
                      "splith",
                      Lists.map(listed, this::workspace)),
                  parent(unnamed++, "dockarea", "bottomdock", NOWHERE, "dockarea", List.of()))));
    }
    return parent(2 * RANGE, "root", "root", state.screen().root(), "splith", outputs);
  }

  Map<String, @Nullable Object> workspace(Workspace workspace) {
    TileGeometry tiles = TileGeometry.of(state, workspace);
    Tree tree = tiles.tree();
    boolean monocle = workspace.tiling().layout() == LayoutName.MONOCLE;
    List<Map<String, @Nullable Object>> nodes =
        monocle
            ? Lists.map(workspace.tiling().windows(), this::window)
            : tree instanceof Split split
                ? children(split, tiles.area(), tiles.gap())
                : tree == null ? List.of() : List.of(node(tree, tiles.area(), 0, 1));
    String layout = monocle ? "tabbed" : tree instanceof Split split ? layoutOf(split) : "splith";
    Map<String, @Nullable Object> view =
        container(
            idOf(workspace),
            "workspace",
            workspace.name(),
            WorkArea.of(state, workspace),
            layout,
            nodes,
            Lists.map(workspace.floats(), this::floating));
    view.putAll(
        JsonValues.object(
            "num",
            numberOf(workspace),
            "output",
            state.monitorOf(workspace).name(),
            "fullscreen_mode",
            1,
            "urgent",
            workspace.isUrgent(),
            "focused",
            workspace.index() == state.current().index() && workspace.focus().isEmpty()));
    lastUse.put(
        idOf(workspace),
        (long) state.visited().size() - state.visited().indexOf(workspace.index()));
    return view;
  }

  Map<String, @Nullable Object> window(WindowId id) {
    Client client = state.client(id);
    Workspace workspace = state.workspaceOf(id);
    if (!scenes.containsKey(id)) {
      SceneBuilder.of(state, workspace).forEach(scene -> scenes.put(scene.window(), scene));
    }
    WindowScene scene = requireNonNull(scenes.get(id));
    Hints hints = client.hints();
    Map<String, @Nullable Object> view =
        parent(id.value(), "con", hints.title(), scene.frame(), "splith", List.of());
    view.putAll(
        JsonValues.object(
            "window",
            id.value(),
            "window_type",
            EnumNames.of(hints.type()),
            "orientation",
            "none",
            "focused",
            scene.focused(),
            "urgent",
            client.is(WindowState.URGENT),
            "marks",
            state.links().marksOf(id),
            "sticky",
            client.is(WindowState.STICKY),
            "fullscreen_mode",
            client.is(WindowState.FULLSCREEN) ? 1 : 0,
            "floating",
            client.is(WindowState.FLOATING) ? "user_on" : "auto_off",
            "output",
            state.monitorOf(workspace).name(),
            "border",
            scene.extents().titleHeight() > 0
                ? "normal"
                : scene.extents().border() > 0 ? "pixel" : "none",
            "current_border_width",
            scene.extents().border(),
            "window_rect",
            Queries.rect(
                scene
                    .client()
                    .at(
                        scene.extents().border(),
                        scene.extents().border() + scene.extents().titleHeight())),
            "geometry",
            Queries.rect(scene.client().at(0, 0)),
            "window_properties",
            JsonValues.object(
                "class",
                hints.className(),
                "instance",
                hints.instance(),
                "window_role",
                hints.role(),
                "title",
                hints.title(),
                "transient_for",
                hints.parent() == null ? null : hints.parent().value())));
    lastUse.put((long) id.value(), client.focusedAt());
    return view;
  }

  private Map<String, @Nullable Object> floating(Client client) {
    Map<String, @Nullable Object> window = window(client.id());
    Map<String, @Nullable Object> view =
        parent(
            4 * RANGE + client.id().value(),
            "floating_con",
            null,
            requireNonNull(scenes.get(client.id())).frame(),
            "splith",
            List.of(window));
    view.put(
        "scratchpad_state",
        state.links().scratchpads().containsKey(client.id()) ? "changed" : "none");
    return view;
  }

  private List<Map<String, @Nullable Object>> children(Split split, Rect area, int gap) {
    return List.of(
        node(split.first(), split.firstArea(area, gap), gap, split.ratio()),
        node(split.second(), split.secondArea(area, gap), gap, 1 - split.ratio()));
  }

  private Map<String, @Nullable Object> node(Tree tree, Rect area, int gap, double percent) {
    Map<String, @Nullable Object> view;
    if (tree instanceof Split split) {
      view = parent(unnamed++, "con", null, area, layoutOf(split), children(split, area, gap));
    } else {
      Tile tile = (Tile) tree;
      view =
          tile.isGroup()
              ? parent(
                  unnamed++,
                  "con",
                  null,
                  area,
                  EnumNames.of(tile.style()),
                  Lists.map(tile.windows(), this::window))
              : window(tile.windows().get(0));
    }
    view.put("percent", percent);
    return view;
  }

  private static String layoutOf(Split split) {
    return split.sideBySide() ? "splith" : "splitv";
  }

  private Map<String, @Nullable Object> parent(
      long id,
      String type,
      @Nullable String name,
      Rect rect,
      String layout,
      List<Map<String, @Nullable Object>> nodes) {
    return container(id, type, name, rect, layout, nodes, List.of());
  }

  /** Every field that i3 gives every container. {@code focus} lists the children by last use. */
  private Map<String, @Nullable Object> container(
      long id,
      String type,
      @Nullable String name,
      Rect rect,
      String layout,
      List<Map<String, @Nullable Object>> nodes,
      List<Map<String, @Nullable Object>> floats) {
    List<Long> focus =
        Stream.concat(nodes.stream(), floats.stream())
            .map(child -> (Long) requireNonNull(child.get("id")))
            .sorted(Comparator.comparingLong(child -> -lastUse.getOrDefault(child, 0L)))
            .toList();
    lastUse.put(id, focus.isEmpty() ? 0 : lastUse.getOrDefault(focus.get(0), 0L));
    Object nowhere = Queries.rect(NOWHERE);
    return JsonValues.object(
        "id",
        id,
        "type",
        type,
        "orientation",
        switch (layout) {
          case "splith", "tabbed" -> "horizontal";
          case "splitv", "stacked" -> "vertical";
          default -> "none";
        },
        "scratchpad_state",
        "none",
        "percent",
        null,
        "urgent",
        false,
        "marks",
        List.of(),
        "focused",
        false,
        "layout",
        layout,
        "workspace_layout",
        "default",
        "last_split_layout",
        layout.equals("splitv") ? "splitv" : "splith",
        "border",
        "normal",
        "current_border_width",
        -1,
        "rect",
        Queries.rect(rect),
        "deco_rect",
        nowhere,
        "window_rect",
        nowhere,
        "geometry",
        nowhere,
        "name",
        name,
        "window_icon_padding",
        -1,
        "window",
        null,
        "window_type",
        null,
        "nodes",
        nodes,
        "floating_nodes",
        floats,
        "focus",
        focus,
        "fullscreen_mode",
        0,
        "sticky",
        false,
        "floating",
        "auto_off",
        "swallows",
        List.of());
  }
}
