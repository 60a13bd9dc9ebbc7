package gar.i3.command;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.NodeRef;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one i3 command acts on, and the way to carry out gar's own calls on that.
 *
 * @param chosen what the command's criteria match, or null if it has none and so acts on the focus
 */
record Target(I3Context context, @Nullable List<Criteria.Con> chosen) {
  /** A command that has been parsed. */
  interface ParsedCommand {
    void run(Target target);
  }

  State state() {
    return context.store().state();
  }

  void call(Call call) {
    context.commands().dispatch(call);
  }

  void call(Call call, NodeRef node) {
    call(call.with(Parameter.WINDOW, node.value()));
  }

  /** Refuses criteria that match nothing. */
  Target requireMatch() {
    if (chosen != null && chosen.isEmpty()) {
      throw new CommandException("No window matches given criteria");
    }
    return this;
  }

  /** Refuses an empty workspace that has the focus. */
  Target requireFocus() {
    if (chosen == null && state().focused().isEmpty()) {
      throw new CommandException("No window has the focus");
    }
    return this;
  }

  /**
   * Acts on each window and container that is meant and is still there. A workspace that has no
   * tile stands for its floats.
   */
  void forEach(Consumer<NodeRef> action) {
    for (NodeRef node :
        chosen == null
            ? Nodes.focused(state()).stream().toList()
            : chosen.stream().flatMap(this::nodesOf).toList()) {
      if (Nodes.exists(state(), node)) {
        action.accept(node);
      }
    }
  }

  void callForEach(Call call) {
    forEach(node -> call(call, node));
  }

  /**
   * Makes a call for each node that is meant, or without a node if the focused workspace is meant
   * and has none.
   */
  void callForEachOrWorkspace(Function<Optional<NodeRef>, Call> call) {
    boolean isOnlyWorkspace =
        chosen == null
            ? state().focused().isEmpty()
            : chosen.equals(List.of(new Criteria.Con(state().current().id(), null)));
    if (isOnlyWorkspace) {
      call(call.apply(Optional.empty()));
    } else {
      forEach(node -> call(call.apply(Optional.of(node)), node));
    }
  }

  /** Acts on each window that is meant, or lies in a container that is. */
  void forEachWindow(Consumer<Client> action) {
    forEach(
        node ->
            Nodes.windowsOf(state(), node)
                .forEach(window -> action.accept(state().client(window))));
  }

  /** Lists the workspaces that have something which is meant. */
  List<Workspace> workspaces() {
    return chosen == null
        ? List.of(state().current())
        : Lists.filter(
            state().workspaces(),
            workspace -> Lists.any(chosen, con -> con.workspace().equals(workspace.id())));
  }

  /** Gives the one window or container that is meant, if there is any. Several are refused. */
  Optional<NodeRef> single(String refusal) {
    if (chosen != null && chosen.size() > 1) {
      throw new CommandException(refusal);
    }
    return chosen == null
        ? Nodes.focused(state())
        : Optional.ofNullable(requireNonNull(requireMatch().chosen).get(0).node())
            .filter(node -> Nodes.exists(state(), node));
  }

  private Stream<NodeRef> nodesOf(Criteria.Con con) {
    return con.node() != null
        ? Stream.of(con.node())
        : Stream.ofNullable(state().workspaceList().find(con.workspace()))
            .flatMap(workspace -> workspace.floats().stream())
            .map(Client::id);
  }
}
