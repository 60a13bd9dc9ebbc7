package gar.command;

import gar.api.Call;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.config.Binding;
import gar.model.Client;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.workspace.DynamicWorkspaces;
import gar.ops.workspace.Monitors;
import gar.ops.workspace.WorkspaceLookup;
import gar.tree.NodeRef;
import gar.ui.views.Notice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** Finds the windows, containers and workspaces that a call names. */
public record CallArguments(State state, Call call) {
  /** Gives the node that the call names, else the selected container, else the focused window. */
  Optional<NodeRef> node() {
    return named().or(() -> Nodes.focused(state));
  }

  /**
   * Gives the node that the call names, else the focused window, even while a container is
   * selected.
   */
  Optional<NodeRef> nodeOrFocusedWindow() {
    return named().or(() -> state.focused().map(Client::id));
  }

  /**
   * Gives the window that the call names, else the focused window. A container stands for its last
   * used window.
   */
  Optional<Client> window() {
    return nodeOrFocusedWindow().map(node -> Nodes.lastUsed(state, node));
  }

  Optional<NodeRef> named() {
    return call.find(Parameter.WINDOW).map(id -> Nodes.withId(state, id));
  }

  /** Gives the node of the argument {@code id}. */
  NodeRef other() {
    return Nodes.withId(state, call.get(Parameter.ID));
  }

  /** Gives the workspace that the call names, which must exist, else the focused workspace. */
  Workspace existingWorkspace() {
    return call.find(Parameter.WHICH_NUMBER)
        .map(key -> WorkspaceLookup.named(state, key))
        .orElse(state.current());
  }

  /**
   * Runs an operation on the workspace of an argument, which is made first if it may be. Without
   * the argument it is the focused workspace.
   */
  State onWorkspace(
      Parameter<WorkspaceKey> parameter, BiFunction<State, Workspace, State> operation) {
    WorkspaceKey key = call.find(parameter).orElse(null);
    if (key == null) {
      return operation.apply(state, state.current());
    }
    Optional<Boolean> create =
        call.command().takes(Parameter.CREATE) ? call.find(Parameter.CREATE) : Optional.empty();
    State next =
        create.orElse(state.get(Setting.DYNAMIC_WORKSPACES))
            ? DynamicWorkspaces.ensure(state, key)
            : state;
    return operation.apply(next, WorkspaceLookup.named(next, key));
  }

  /** Gives the workspace on the monitor that the call names, as seen from another workspace. */
  Workspace shownAtTarget(Workspace from) {
    return Monitors.shownAt(state, from, call.get(Parameter.TARGET));
  }

  Setting<?> setting() {
    return Setting.named(call.get(Parameter.KEY));
  }

  /** Gives the mode that the call names, which must be one of those that have {@code bindings}. */
  String mode(List<Binding> bindings) {
    String mode = call.get(Parameter.MODE);
    if (!Binding.modesOf(bindings).contains(mode)) {
      throw CommandException.notAmong("mode", mode, Binding.modesOf(bindings));
    }
    return mode;
  }

  Notice notice() {
    return new Notice(
        "",
        call.get(Parameter.TEXT),
        false,
        call.find(Parameter.PROGRESS).map(OptionalInt::of).orElse(OptionalInt.empty()));
  }
}
