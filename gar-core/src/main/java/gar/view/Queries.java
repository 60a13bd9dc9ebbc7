package gar.view;

import static java.util.Objects.requireNonNull;

import gar.api.BuiltInFiles;
import gar.api.Call;
import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.JsonValues;
import gar.api.Parameter;
import gar.api.Setting;
import gar.command.Commands;
import gar.config.Binding;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Hints;
import gar.model.Lists;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes a state in plain values. For any thread, since a state never changes. */
public final class Queries {
  private Queries() {}

  /** The answer to a query about the desk. */
  public static @Nullable Object query(State state, Call call) {
    return switch (call.command()) {
      case GET -> state.settings().plain(Setting.named(call.get(Parameter.KEY)));
      case GET_TREE ->
          JsonValues.object(
              "focused_workspace",
              state.current().number(),
              "workspaces",
              Lists.map(state.workspaces(), workspace -> withTree(state, workspace)));
      case GET_WORKSPACES ->
          Lists.map(state.workspaces(), workspace -> workspace(state, workspace));
      case GET_FOCUSED -> state.focused().map(client -> window(state, client.id())).orElse(null);
      case GET_WINDOWS -> windows(state);
      case GET_OUTPUTS -> outputs(state);
      case GET_VERSION -> JsonValues.object("name", "gar", "version", BuiltInFiles.version());
      case EXPLAIN ->
          Explanation.of(
              state,
              Commands.subject(state, call)
                  .orElseThrow(
                      () ->
                          new CommandException("No window has the focus; name one with --window")));
      default -> throw new IllegalArgumentException(call.command() + " is no query about the desk");
    };
  }

  /** What an event carries. */
  public static Object event(StateEvent change) {
    WindowId window = change.window();
    return switch (change.eventType()) {
      case WORKSPACE_FOCUS -> workspace(change.after(), change.after().current());
      case MONITOR_CHANGE -> JsonValues.object("outputs", outputs(change.after()));
      case MODE -> JsonValues.object("name", change.after().input().mode());
      default -> window(change.state(), requireNonNull(window));
    };
  }

  public static Object bindings(List<Binding> bindings) {
    return Lists.map(
        bindings,
        binding ->
            JsonValues.object(
                "spec",
                binding.spec(),
                "modifiers",
                binding.chord().modifierNames(),
                "key",
                binding.key(),
                "mode",
                binding.mode(),
                "release",
                binding.release(),
                "description",
                binding.description(),
                "source",
                binding.source()));
  }

  public static Map<String, @Nullable Object> rect(Rect rect) {
    return JsonValues.object(
        "x", rect.x(), "y", rect.y(), "width", rect.width(), "height", rect.height());
  }

  private static Object windows(State state) {
    Map<WindowId, Object> views = new HashMap<>();
    for (Workspace workspace : state.workspaces()) {
      List<WindowScene> scenes = SceneBuilder.of(state, workspace);
      for (int i = 0; i < scenes.size(); i++) {
        views.put(
            scenes.get(i).window(),
            window(state, workspace, workspace.clients().get(i), scenes.get(i)));
      }
    }
    return Lists.map(state.byAge(), id -> requireNonNull(views.get(id)));
  }

  private static Object window(State state, WindowId id) {
    return window(state, state.workspaceOf(id), state.client(id), SceneBuilder.of(state, id));
  }

  private static Object window(State state, Workspace workspace, Client client, WindowScene scene) {
    Hints hints = client.hints();
    return JsonValues.object(
        "id",
        client.id().value(),
        "window_id",
        client.id().value(),
        "title",
        hints.title(),
        "class",
        hints.className(),
        "instance",
        hints.instance(),
        "role",
        hints.role(),
        "type",
        EnumNames.of(hints.type()),
        "pid",
        hints.pid() == 0 ? null : hints.pid(),
        "workspace",
        workspace.number(),
        "monitor",
        state.monitorOf(workspace).name(),
        "floating",
        client.is(WindowState.FLOATING),
        "fullscreen",
        client.is(WindowState.FULLSCREEN),
        "tile_fullscreen",
        client.is(WindowState.TILE_FULLSCREEN),
        "maximized",
        client.isMaximized(),
        "sticky",
        client.is(WindowState.STICKY),
        "urgent",
        client.is(WindowState.URGENT),
        "focused",
        scene.focused(),
        "visible",
        scene.visible(),
        "hidden",
        client.is(WindowState.HIDDEN),
        "scratchpad",
        state.links().scratchpads().get(client.id()),
        "marks",
        state.links().marksOf(client.id()),
        "geometry",
        rect(scene.frame()),
        "client_geometry",
        rect(scene.client()));
  }

  private static Map<String, @Nullable Object> workspace(State state, Workspace workspace) {
    return JsonValues.object(
        "id",
        workspace.number(),
        "name",
        workspace.name(),
        "monitor",
        state.monitorOf(workspace).name(),
        "focused",
        workspace.index() == state.current().index(),
        "visible",
        state.isShown(workspace),
        "urgent",
        workspace.isUrgent(),
        "layout",
        EnumNames.of(workspace.tiling().layout()),
        "tiled_count",
        Lists.filter(workspace.clients(), Client::isTile).size(),
        "floating_count",
        Lists.filter(workspace.clients(), Client::isFloat).size());
  }

  private static Object withTree(State state, Workspace workspace) {
    Map<String, @Nullable Object> view = workspace(state, workspace);
    Tree tree = workspace.tree();
    view.put("tiled", Lists.map(workspace.tiling().windows(), WindowId::value));
    view.put("floating", Lists.map(workspace.floats(), client -> client.id().value()));
    view.put("nodes", tree == null ? null : node(workspace, tree));
    return view;
  }

  private static Object node(Workspace workspace, Tree tree) {
    if (tree instanceof Split split) {
      return JsonValues.object(
          "split",
          split.sideBySide() ? "vertical" : "horizontal",
          "ratio",
          split.ratio(),
          "children",
          List.of(node(workspace, split.first()), node(workspace, split.second())));
    }
    Tile tile = (Tile) tree;
    return tile.isGroup()
        ? JsonValues.object(
            "tabs",
            Lists.map(tile.windows(), WindowId::value),
            "active",
            workspace.activeIn(tile).value(),
            "style",
            EnumNames.of(tile.style()))
        : JsonValues.object("window", tile.windows().get(0).value());
  }

  private static Object outputs(State state) {
    return Lists.map(
        state.screen().monitors(),
        monitor ->
            JsonValues.object(
                "name",
                monitor.name(),
                "primary",
                monitor.primary(),
                "focused",
                state.isOn(state.current(), monitor),
                "geometry",
                rect(monitor.area()),
                "work_area",
                rect(WorkArea.of(state, monitor)),
                "workspaces",
                Lists.map(state.workspacesOn(monitor), Workspace::number),
                "active_workspace",
                state.shownOn(monitor).number()));
  }
}
