package gar.i3.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Direction;
import gar.api.FocusWay;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.api.WorkspaceKey;
import gar.i3.I3Workspaces;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.workspace.Workspaces;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** i3's {@code focus}, {@code workspace} and {@code scratchpad show}. */
final class FocusCommands {
  private FocusCommands() {}

  static ParsedCommand focus(Tokenizer in) {
    String where =
        in.takeStart(
            "left",
            "right",
            "up",
            "down",
            "next",
            "prev",
            "output",
            "floating",
            "tiling",
            "mode_toggle",
            "parent",
            "child");
    return switch (where) {
      case "" -> {
        if (!in.isAtSeparator()) {
          throw in.expected("a direction, output, parent, child, floating, tiling or mode_toggle");
        }
        yield FocusCommands::focusChosen;
      }
      case "parent", "child" ->
          target -> {
            int before = target.state().input().selected();
            target.call(
                Call.to(where.equals("parent") ? Command.FOCUS_PARENT : Command.FOCUS_CHILD));
            if (target.state().input().selected() == before) {
              throw new CommandException("The focus has no " + where + " to go to");
            }
          };
      case "next", "prev" -> {
        boolean sibling = in.skip("sibling");
        yield target -> step(target, where.equals("next"), sibling);
      }
      case "output" -> {
        BiFunction<State, Monitor, Monitor> output = Destinations.parseOutput(in);
        yield target ->
            target
                .workspaces()
                .forEach(
                    from ->
                        target.call(
                            Call.to(Command.FOCUS_MONITOR)
                                .with(
                                    Parameter.TARGET,
                                    output
                                        .apply(target.state(), target.state().monitorOf(from))
                                        .name())));
      }
      case "floating", "tiling", "mode_toggle" -> target -> focusLayer(target, where);
      default ->
          target ->
              target.callForEachOrWorkspace(
                  node -> inDirection(Direction.valueOf(where.toUpperCase(Locale.ROOT))));
    };
  }

  static ParsedCommand workspace(Tokenizer in) {
    Function<State, String> workspace = Destinations.parseWorkspace(in, true);
    return target -> goTo(target, workspace.apply(target.state()));
  }

  /**
   * Without criteria, the focused window of the scratchpad goes; else one that is here gets the
   * focus; else one that is out comes; else the one that has waited longest.
   */
  static void showScratchpad(Target target) {
    State state = target.state();

    if (target.chosen() != null) {
      Set<WindowId> members = new LinkedHashSet<>();
      target.forEachWindow(
          client -> members.add(state.workspaceOf(client.id()).lastFocusedWith(client.id())));
      members.retainAll(state.links().scratchpads().keySet());
      if (members.isEmpty()) {
        throw new CommandException("No window that matches is in the scratchpad");
      }
      members.forEach(window -> toggle(target, window));
      return;
    }
    Client next =
        state.links().scratchpads().keySet().stream()
            .map(state::client)
            .min(
                Comparator.comparing((Client each) -> !state.hasFocus(each.id()))
                    .thenComparing(Client::isHidden)
                    .thenComparing(
                        each -> each.isHidden() || !state.isCurrent(state.workspaceOf(each.id())))
                    .thenComparingLong(Client::raisedAt))
            .orElseThrow(() -> new CommandException("The scratchpad is empty"));
    if (next.isFloat()
        && !state.hasFocus(next.id())
        && state.isCurrent(state.workspaceOf(next.id()))) {
      focusOn(target, state.current().lastFocusedWith(next.id()));
    } else {
      toggle(target, next.id());
    }
  }

  private static void toggle(Target target, WindowId window) {
    if (target.state().client(window).isHidden()) {
      WindowCommands.endFullscreenOver(target, target.state().client(window));
    }
    target.call(Call.to(Command.SCRATCHPAD_TOGGLE), window);
  }

  private static void focusChosen(Target target) {
    List<Criteria.Con> chosen = target.requireMatch().chosen();
    if (chosen == null) {
      throw new CommandException("You have to specify which window/container should be focused");
    }
    for (Criteria.Con con : chosen) {
      NodeRef node = con.node();
      if (node == null) {
        Optional.ofNullable(target.state().workspaceList().find(con.workspace()))
            .ifPresent(workspace -> goTo(target, workspace.name()));
      } else if (Nodes.exists(target.state(), node)) {
        WindowCommands.endFullscreenOver(target, Nodes.lastUsed(target.state(), node));
        focusOn(target, node);
      }
    }
  }

  /** Steps along the axis of the container that holds the focus. */
  private static void step(Target target, boolean forward, boolean toSibling) {
    State state = target.state();
    Zipper at =
        Nodes.focused(state)
            .flatMap(node -> Nodes.inAnyTree(state, node))
            .filter(node -> !node.isRoot())
            .orElse(null);
    Direction ahead =
        at == null || at.holder().kind().isHorizontal() ? Direction.RIGHT : Direction.DOWN;
    Direction way = forward ? ahead : ahead.opposite();
    if (toSibling && at == null && state.focused().filter(Client::isFloat).isEmpty()) {
      // The siblings of a workspace are the other workspaces of its output.
      Monitor here = state.monitorOf(state.current());
      goTo(
          target,
          Workspaces.neighbour(
                  state,
                  forward ? NextPrev.NEXT : NextPrev.PREV,
                  other -> I3Workspaces.isListed(state, other) && state.isOn(other, here))
              .name());
      Workspace there = target.state().current();
      if (!there.tiling().isEmpty() && !there.is(state.current())) {
        focusOn(target, there.root().ref());
      }
    } else if (at != null && toSibling) {
      focusOn(target, at.sibling(way).orElse(at).ref());
    } else {
      target.call(inDirection(way));
    }
  }

  private static void focusLayer(Target target, String layer) {
    boolean toFloats =
        layer.equals("floating")
            || (layer.equals("mode_toggle")
                && target.state().focused().filter(Client::isFloat).isEmpty());
    Client last =
        target
            .state()
            .current()
            .lastFocused(each -> each.canFocus() && each.isFloat() == toFloats)
            .orElseThrow(
                () ->
                    new CommandException(
                        "Failed to find a "
                            + (toFloats ? "floating" : "tiling")
                            + " container in workspace."));
    WindowCommands.endFullscreenOver(target, last);
    focusOn(target, last.id());
  }

  private static void goTo(Target target, String workspace) {
    if (!workspace.equals(target.state().current().name())) {
      target.call(
          Call.to(Command.WORKSPACE)
              .with(Parameter.NUMBER, new WorkspaceKey.Named(workspace))
              .with(Parameter.CREATE, true));
    }
  }

  private static void focusOn(Target target, NodeRef node) {
    target.call(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, node.value()));
  }

  private static Call inDirection(Direction direction) {
    return Call.to(Command.FOCUS).with(Parameter.FOCUS_WAY, FocusWay.of(direction));
  }
}
