package gar.i3.ipc;

import static java.util.Objects.requireNonNull;

import gar.api.Command;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Reply;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.Chord;
import gar.i3.I3Workspaces;
import gar.ipc.server.I3Event;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import gar.view.StateEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells i3's subscribers what has changed, in i3's order. */
public record I3Events(BiConsumer<I3Event, Reply> publish) {
  private static final Map<String, String> MODIFIERS =
      Map.of("super", "Mod4", "alt", "Mod1", "hyper", "Mod4", "altgr", "Mod5");

  record WorkspaceEvent(String change, @Nullable I3Node current, @Nullable I3Node old) {}

  record WindowEvent(String change, I3Node container) {}

  record ModeEvent(String change, boolean pangoMarkup) {}

  record BindingEvent(String change, String mode, BindingInfo binding) {}

  record BindingInfo(
      int inputCode,
      String inputType,
      @Nullable String symbol,
      String command,
      List<String> mods,
      List<String> eventStateMask) {}

  /** The {@code changes} are those between the two states, and the {@code commands} made them. */
  public void changed(State before, State after, List<StateEvent> changes, Set<Command> commands) {
    onlyIn(after, before).forEach(workspace -> workspace("init", after, workspace));
    forWorkspaces(before, after, (old, now) -> !old.name().equals(now.name()), "rename");
    for (StateEvent change : changes) {
      if (change.eventType() == EventType.WINDOW_NEW
          || change.eventType() == EventType.WINDOW_CLOSE
          || change.eventType() == EventType.WINDOW_TITLE) {
        window(
            EnumNames.of(change.eventType()).substring("window_".length()),
            change.state(),
            requireNonNull(change.window()));
      }
    }
    forWindows(
        before, after, (was, now) -> was.isFullscreen() && !now.isFullscreen(), "fullscreen_mode");
    forWindows(
        before, after, (was, now) -> !was.isFullscreen() && now.isFullscreen(), "fullscreen_mode");
    forWindows(before, after, (was, now) -> was.isFloating() != now.isFloating(), "floating");
    workspaceFocus(before, after);
    moves(before, after, commands);
    if (before.links().marks() != after.links().marks()) {
      marks(before, after);
    }
    forWorkspaces(before, after, (old, now) -> old.isUrgent() != now.isUrgent(), "urgent");
    forWindows(before, after, (was, now) -> was.isUrgent() != now.isUrgent(), "urgent");
    if (!before.mode().equals(after.mode())) {
      publish.accept(I3Event.MODE, () -> new ModeEvent(after.mode(), after.mode().contains("</")));
    }
    if (changes.stream().anyMatch(change -> change.eventType() == EventType.MONITOR_CHANGE)) {
      publish.accept(I3Event.OUTPUT, () -> Map.of("change", "unspecified"));
    }
    focusedWindow(after)
        .filter(id -> !focusedWindow(before).equals(Optional.of(id)))
        .ifPresent(id -> window("focus", after, id));
    onlyIn(before, after)
        .forEach(
            workspace ->
                publish.accept(
                    I3Event.WORKSPACE,
                    () -> new WorkspaceEvent("empty", latest(before, after, workspace), null)));
  }

  /** A window that only loses a mark comes first, since i3 takes a mark away before it gives it. */
  private void marks(State before, State after) {
    Predicate<NodeRef> loses =
        node -> !after.links().marksOf(node).containsAll(before.links().marksOf(node));
    Predicate<NodeRef> gains =
        node -> !before.links().marksOf(node).containsAll(after.links().marksOf(node));
    List<NodeRef> marked =
        Stream.of(before, after)
            .flatMap(state -> state.links().marks().values().stream())
            .distinct()
            .filter(node -> Nodes.exists(before, node) && Nodes.exists(after, node))
            .toList();
    for (Predicate<NodeRef> step : List.of(loses.and(gains.negate()), loses.and(gains), gains)) {
      forWindows(before, after, (was, now) -> step.test(now.id()), "mark");
      for (NodeRef node : marked) {
        if (node instanceof ContainerId container && step.test(node)) {
          publish.accept(
              I3Event.WINDOW,
              () -> new WindowEvent("mark", new I3Tree(after).container(container)));
        }
      }
    }
  }

  public void reloaded() {
    publish.accept(I3Event.WORKSPACE, () -> new WorkspaceEvent("reload", null, null));
  }

  public void shuttingDown(boolean restart) {
    publish.accept(I3Event.SHUTDOWN, () -> Map.of("change", restart ? "restart" : "exit"));
  }

  public void ran(Binding binding) {
    List<String> mods =
        Lists.map(
            binding.chord().modifierNames(),
            name -> MODIFIERS.getOrDefault(name, name.replace("mod", "Mod")));
    Chord chord = binding.chord();
    BindingInfo info =
        new BindingInfo(
            chord.button() + chord.keycode(),
            chord.button() > 0 ? "mouse" : "keyboard",
            chord.keycode() > 0 ? null : binding.key(),
            binding.description(),
            mods,
            mods);
    publish.accept(I3Event.BINDING, Reply.of(new BindingEvent("run", binding.mode(), info)));
  }

  /**
   * Reports a change of the focused workspace. When a workspace moves to another output, i3 first
   * focuses the workspace that stays behind, and when a window moves away, it comes back from that
   * window's new workspace. i3 reports those steps too.
   */
  private void workspaceFocus(State before, State after) {
    Monitor left = before.monitorOf(before.current());
    boolean stays = before.current().is(after.current());
    boolean hasMoved =
        stays && after.monitors().contains(left) && !after.isOn(after.current(), left);
    if (hasMoved) {
      focus(before, after, after.shownOn(left), after.current());
    }
    forWorkspaces(
        before,
        after,
        (old, now) -> I3Workspaces.isListed(after, now) && !after.isOn(now, before.monitorOf(old)),
        "move");
    if (hasMoved || !stays) {
      focus(before, after, after.current(), hasMoved ? after.shownOn(left) : before.current());
    } else {
      before
          .focused()
          .filter(was -> before.selected().filter(Zipper::isRoot).isEmpty())
          .filter(was -> after.find(was.id()).isPresent() && hasCrossed(before, after, was.id()))
          .ifPresent(was -> focus(before, after, after.current(), after.workspaceOf(was.id())));
    }
  }

  private void focus(State before, State after, Workspace current, Workspace old) {
    publish.accept(
        I3Event.WORKSPACE,
        () ->
            new WorkspaceEvent(
                "focus",
                new I3Tree(after).workspace(current),
                old.is(current) ? null : latest(before, after, old)));
  }

  /** A selected container moves as one. */
  private void moves(State before, State after, Set<Command> commands) {
    NodeRef moved =
        wrappedRoot(before, after)
            .or(() -> Nodes.focused(before))
            .filter(node -> Nodes.exists(after, node))
            .orElse(null);
    boolean shifted =
        moved != null
            && commands.contains(Command.MOVE)
            && before.current().root() != Nodes.workspaceOf(after, moved).root();
    if (moved instanceof ContainerId container
        && (shifted || !Nodes.workspaceOf(after, container).is(before.current()))) {
      publish.accept(
          I3Event.WINDOW, () -> new WindowEvent("move", new I3Tree(after).container(container)));
    } else {
      forWindows(
          before,
          after,
          (was, now) -> hasCrossed(before, after, was.id()) || (shifted && was.id().equals(moved)),
          "move");
    }
  }

  /** All the tiles of a workspace go to another one in a new container. */
  private static Optional<NodeRef> wrappedRoot(State before, State after) {
    List<WindowId> windows =
        before
            .selected()
            .filter(Zipper::isRoot)
            .map(root -> root.node().windows())
            .orElse(List.of());
    return windows.stream()
        .findFirst()
        .flatMap(first -> after.find(first).flatMap(client -> Nodes.tiled(after, first)))
        .flatMap(leaf -> leaf.up().closest(at -> at.node().windows().containsAll(windows)))
        .filter(at -> !after.workspaceOf(windows.get(0)).is(before.current()))
        .map(at -> at.ref());
  }

  /** Whether a window has gone to another workspace, of which the scratchpad is one. */
  private static boolean hasCrossed(State before, State after, WindowId id) {
    boolean isStowed = I3Workspaces.isInScratchpad(after, after.client(id));
    return isStowed != I3Workspaces.isInScratchpad(before, before.client(id))
        || (!isStowed
            && !after.client(id).isSticky()
            && !before.workspaceOf(id).is(after.workspaceOf(id)));
  }

  private void forWindows(
      State before, State after, BiPredicate<Client, Client> happened, String change) {
    for (Workspace workspace : after.workspaces()) {
      Workspace old = before.workspaceList().find(workspace.id());
      for (int i = 0;
          (workspace != old || before.links() != after.links()) && i < workspace.clients().size();
          i++) {
        Client now = workspace.clients().get(i);
        Client was =
            old != null && i < old.clients().size() && old.clients().get(i) == now
                ? now
                : before.find(now.id()).orElse(null);
        if (was != null && happened.test(was, now)) {
          window(change, after, now.id());
        }
      }
    }
  }

  /** While a container is selected, no window has the focus. */
  private static Optional<WindowId> focusedWindow(State state) {
    return state.selected().isPresent() ? Optional.empty() : state.focused().map(Client::id);
  }

  /** A workspace as it is now, or as it last was. */
  private static I3Node latest(State before, State after, Workspace workspace) {
    Workspace now = after.workspaceList().find(workspace.id());
    I3Node node =
        now == null
            ? new I3Tree(before)
                .workspace(
                    Workspace.empty(
                        workspace.id(), workspace.naming(), workspace.preferredOutput()))
            : new I3Tree(after).workspace(now);
    node.focused = false;
    return node;
  }

  private void window(String change, State state, WindowId id) {
    publish.accept(
        I3Event.WINDOW,
        () -> {
          I3Tree tree = new I3Tree(state);
          // i3 moves a float with the container around it, and reports a new window before it gives
          // that the focus.
          I3Node node =
              change.equals("move") && state.client(id).isFloating()
                  ? tree.around(state.client(id))
                  : tree.window(id);
          node.focused &= !change.equals("new");
          return new WindowEvent(change, node);
        });
  }

  private void forWorkspaces(
      State before, State after, BiPredicate<Workspace, Workspace> happened, String change) {
    for (Workspace now : after.workspaces()) {
      Workspace old = before.workspaceList().find(now.id());
      if (old != null && happened.test(old, now)) {
        workspace(change, after, now);
      }
    }
  }

  /** The workspaces that i3 would list in one state and not in the other. */
  private static List<Workspace> onlyIn(State state, State other) {
    return Lists.filter(
        I3Workspaces.listed(state),
        workspace -> {
          Workspace same = other.workspaceList().find(workspace.id());
          return same == null || !I3Workspaces.isListed(other, same);
        });
  }

  private void workspace(String change, State state, Workspace workspace) {
    publish.accept(
        I3Event.WORKSPACE,
        () -> new WorkspaceEvent(change, new I3Tree(state).workspace(workspace), null));
  }
}
