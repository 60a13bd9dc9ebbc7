package gar.view;

import static java.util.Objects.requireNonNull;

import gar.api.BuiltInFiles;
import gar.api.EnumNames;
import gar.collect.Lists;
import gar.config.Binding;
import gar.geometry.Rect;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.WorkArea;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The replies to queries, and the data of events. For any thread, since a state never changes. */
public final class Queries {
  public record Stats(long xRequests, long xRoundTrips, long heapBytes) {}

  public record Version(String name, String version) {}

  public record OutputView(
      String name,
      boolean primary,
      boolean focused,
      Rect geometry,
      Rect workArea,
      List<Integer> workspaces,
      int activeWorkspace) {}

  public record BindingView(
      String spec,
      List<String> modifiers,
      String key,
      String mode,
      boolean release,
      String description,
      String source) {}

  private Queries() {}

  public static TreeView tree(State state) {
    return new TreeView(
        state.numberOf(state.current()),
        state.selected().map(at -> at.container().id()).orElse(null),
        Lists.map(state.workspaces(), workspace -> new TreeView.WorkspaceNode(state, workspace)));
  }

  public static List<WorkspaceView> workspaces(State state) {
    return Lists.map(state.workspaces(), workspace -> new WorkspaceView(state, workspace));
  }

  public static @Nullable WindowView focused(State state) {
    return state.focused().map(client -> WindowView.of(state, client.id())).orElse(null);
  }

  public static WindowView window(State state, WindowId id) {
    return WindowView.of(state, id);
  }

  public static List<WindowView> windows(State state) {
    Map<WindowId, WindowView> views = new HashMap<>();
    for (Workspace workspace : state.workspaces()) {
      List<WindowScene> scenes = SceneBuilder.of(state, workspace);
      for (int i = 0; i < scenes.size(); i++) {
        Client client = workspace.clients().get(i);
        views.put(client.id(), WindowView.of(state, workspace, client, scenes.get(i)));
      }
    }
    return Lists.map(state.byAge(), id -> requireNonNull(views.get(id)));
  }

  public static List<OutputView> outputs(State state) {
    return Lists.map(state.monitors(), monitor -> output(state, monitor));
  }

  public static List<BindingView> bindings(List<Binding> bindings) {
    return Lists.map(bindings, Queries::binding);
  }

  public static Explanation explanation(State state, Optional<Client> window) {
    return Explanation.of(state, window);
  }

  public static Version version() {
    return new Version("gar", BuiltInFiles.version());
  }

  /** Gives what an event carries, which is another type for each kind of event. */
  public static Object event(StateEvent event) {
    State after = event.after();
    return switch (event.eventType()) {
      case WORKSPACE_FOCUS -> new WorkspaceView(after, after.current());
      case WORKSPACE_CHANGE -> {
        StateEvent.WorkspaceChange change = requireNonNull(event.change());
        yield new WorkspaceView.Changed(
            event.state(), change.workspace(), EnumNames.of(change.kind()));
      }
      case MONITOR_CHANGE -> Map.of("outputs", outputs(after));
      case MODE -> Map.of("name", after.mode());
      default -> WindowView.of(event.state(), requireNonNull(event.window()));
    };
  }

  private static OutputView output(State state, Monitor monitor) {
    return new OutputView(
        monitor.name(),
        monitor.primary(),
        state.isOn(state.current(), monitor),
        monitor.area(),
        WorkArea.of(state, monitor),
        Lists.map(state.workspacesOn(monitor), state::numberOf),
        state.numberOf(state.shownOn(monitor)));
  }

  private static BindingView binding(Binding binding) {
    return new BindingView(
        binding.spec(),
        binding.chord().modifierNames(),
        binding.key(),
        binding.mode(),
        binding.release(),
        binding.description(),
        binding.source());
  }
}
