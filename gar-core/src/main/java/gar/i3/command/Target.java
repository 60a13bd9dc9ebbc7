package gar.i3.command;

import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.command.Change;
import gar.model.Client;
import gar.model.NodeRef;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.I3Operation;
import gar.ops.focus.Selection;
import gar.tree.WindowId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one command acts on.
 *
 * @param chosen what its criteria match, or null if it has none and so acts on the focus
 */
record Target(I3Context context, @Nullable List<Criteria.Con> chosen) {
  /** A command that has been parsed. */
  interface ParsedCommand {
    void run(Target target);
  }

  /**
   * A window to act on.
   *
   * @param isNamed false if it has the focus and stands for the selection, should there be one
   */
  record Subject(Client client, boolean isNamed) {
    WindowId id() {
      return client.id();
    }

    /** The {@code window} argument of a call. */
    @Nullable Integer argument() {
      return isNamed ? client.id().value() : null;
    }
  }

  State state() {
    return context.store().state();
  }

  void call(Command command, @Nullable Object... arguments) {
    context.commands().dispatch(Call.parse(command, arguments));
  }

  void apply(I3Operation operation) {
    context.store().dispatch(new Change.I3Requested(operation));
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

  /** A container is selected for as long as the action takes. */
  void forEach(Consumer<Subject> action) {
    forEach(
        client -> action.accept(new Subject(client, true)),
        () -> state().focused().ifPresent(client -> action.accept(new Subject(client, false))));
  }

  /** The same, with a separate action for the focus, which may be an empty workspace. */
  void forEach(Consumer<Client> onWindow, Runnable onFocus) {
    if (chosen == null) {
      onFocus.run();
      return;
    }
    for (Criteria.Con con : chosen) {
      WindowId window = con.node() == null ? null : con.node().window();
      if (window != null) {
        state().find(window).ifPresent(onWindow);
      } else {
        visit(con, onFocus);
      }
    }
  }

  /** Each window that is chosen, or lies in a container that is. */
  void forEachWindow(Consumer<Client> action) {
    forEach(
        subject ->
            (subject.isNamed ? List.of(subject.id()) : Selection.windowsOf(state(), subject.id()))
                .forEach(id -> action.accept(state().client(id))));
  }

  /** For what only a window can do, such as "float". */
  void forEachLoneWindow(String what, Consumer<Client> action) {
    forEach(
        subject -> {
          if (!subject.isNamed) {
            Selection.requireNone(state(), what);
          }
          action.accept(subject.client);
        });
  }

  /** Runs an action with the focus on each workspace that has something chosen. */
  void forEachWorkspace(Runnable action) {
    if (chosen == null) {
      action.run();
    } else {
      chosen.stream()
          .map(Criteria.Con::workspace)
          .distinct()
          .forEach(id -> visit(new Criteria.Con(id, null), action));
    }
  }

  /** The one window or container that is meant, if there is any. */
  Optional<NodeRef> single(String refusal) {
    if (chosen != null && chosen.size() > 1) {
      throw new CommandException(refusal);
    }
    return chosen == null
        ? NodeRef.focused(state())
        : Optional.ofNullable(requireNonNull(requireMatch().chosen).get(0).node());
  }

  /** Gives a container or a workspace the focus. */
  void select(Criteria.Con con) {
    Workspace workspace =
        con.node() == null
            ? state().workspaceList().find(con.workspace())
            : con.node().workspace(state()).orElse(null);
    if (workspace == null) {
      throw new CommandException("The container has gone");
    }
    apply(
        new I3Operation.Select(
            workspace.id(), con.node() == null ? workspace.root().id() : con.node().container()));
  }

  private void visit(Criteria.Con con, Runnable action) {
    State before = state();
    select(con);
    action.run();
    apply(new I3Operation.RestoreFocus(before));
  }
}
