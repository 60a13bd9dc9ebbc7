package gar.i3.command;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.Direction;
import gar.api.EnumNames;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.NodeRef;
import gar.model.State;
import gar.ops.I3Operation;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** i3's {@code focus}, {@code workspace} and {@code scratchpad show}. */
final class FocusCommands {
  private FocusCommands() {}

  static ParsedCommand focus(Tokenizer in) {
    String where =
        in.take(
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
      case "" -> FocusCommands::focusChosen;
      case "parent", "child" ->
          target -> {
            int before = target.state().input().selected();
            target.call(Command.named("focus_" + where));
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
            target.call(
                Command.FOCUS_MONITOR,
                output
                    .apply(target.state(), target.state().monitorOf(target.state().current()))
                    .name());
      }
      case "floating", "tiling", "mode_toggle" -> target -> focusLayer(target, where);
      default ->
          target ->
              target.forEach(
                  client -> target.call(Command.FOCUS, where, client.id().value()),
                  () -> target.call(Command.FOCUS, where));
    };
  }

  static ParsedCommand workspace(Tokenizer in) {
    Function<State, String> workspace = Destinations.parseWorkspace(in, true);
    return target -> {
      String name = workspace.apply(target.state());
      if (!name.equals(target.state().current().name())) {
        target.call(Command.WORKSPACE, name, true);
      }
    };
  }

  static void showScratchpad(Target target) {
    State state = target.state();
    if (target.chosen() != null) {
      List<WindowId> members = new ArrayList<>();
      target.forEach(client -> members.add(client.id()), () -> {});
      members.retainAll(state.links().scratchpads().keySet());
      if (members.isEmpty()) {
        throw new CommandException("No window that matches is in the scratchpad");
      }
      members.forEach(window -> target.apply(new I3Operation.ToggleScratchpad(window)));
      return;
    }
    // The focused one goes; else one that is here gets the focus; else one that is out comes, or
    // the one that has waited longest.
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
      target.call(Command.FOCUS_WINDOW, next.id().value());
    } else {
      target.apply(new I3Operation.ToggleScratchpad(next.id()));
    }
  }

  private static void focusChosen(Target target) {
    List<Criteria.Con> chosen = target.requireMatch().chosen();
    if (chosen == null) {
      throw new CommandException("You have to specify which window/container should be focused");
    }
    for (Criteria.Con con : chosen) {
      WindowId window = con.node() == null ? null : con.node().window();
      if (window == null) {
        target.select(con);
      } else if (target.state().find(window).isPresent()) {
        WindowCommands.endFullscreenOver(target, target.state().client(window));
        target.call(Command.FOCUS_WINDOW, window.value());
      }
    }
  }

  /** Along the axis of the container that holds the focus. */
  private static void step(Target target, boolean forward, boolean toSibling) {
    State state = target.state();
    Zipper at =
        NodeRef.focused(state)
            .flatMap(node -> node.zipper(state))
            .filter(node -> !node.isRoot())
            .orElse(null);
    Direction ahead =
        at == null || at.holder().kind().isHorizontal() ? Direction.RIGHT : Direction.DOWN;
    Direction way = forward ? ahead : ahead.opposite();
    Node next = at == null || !toSibling ? null : at.sibling(way).orElse(at).node();

    if (next instanceof Container container) {
      target.apply(new I3Operation.Select(state.current().id(), container.id()));
    } else if (next instanceof Leaf leaf) {
      target.call(Command.FOCUS_WINDOW, leaf.window().value());
    } else {
      target.call(Command.FOCUS, EnumNames.of(way));
    }
  }

  private static void focusLayer(Target target, String layer) {
    Optional<Client> focused = target.state().focused();
    boolean toFloats =
        layer.equals("floating")
            || (layer.equals("mode_toggle") && focused.filter(Client::isFloat).isEmpty());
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
    target.call(Command.FOCUS_WINDOW, last.id().value());
  }
}
