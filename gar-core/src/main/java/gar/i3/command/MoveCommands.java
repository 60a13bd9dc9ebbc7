package gar.i3.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Direction;
import gar.api.Length;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.i3.ConIds;
import gar.i3.I3Workspaces;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.FloatLayout;
import gar.placement.WorkArea;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** i3's {@code move} and {@code swap}. */
final class MoveCommands {
  private static final int USUAL_STEP = 10;

  private MoveCommands() {}

  static ParsedCommand move(Tokenizer in) {
    boolean mayGoBack = true;
    for (String filler = "to";
        !filler.isEmpty();
        filler = in.takeStart("--no-auto-back-and-forth", "container", "window", "to")) {
      mayGoBack &= !filler.startsWith("--");
    }
    String what =
        in.require(
            "left",
            "right",
            "up",
            "down",
            "workspace",
            "output",
            "mark",
            "scratchpad",
            "position",
            "absolute");
    return switch (what) {
      case "workspace" ->
          in.skip("to", "output")
              ? workspaceToOutput(in)
              : toWorkspace(Destinations.parseWorkspace(in, mayGoBack));
      case "output" -> toOutput(Destinations.parseOutput(in));
      case "mark" -> toMark(in.requireRest("a mark"));
      case "scratchpad" -> target -> target.forEach(node -> toScratchpad(target, node));
      case "position" -> position(in, false);
      case "absolute" -> {
        in.require("position");
        yield position(in, true);
      }
      default ->
          shift(
              Direction.valueOf(what.toUpperCase(Locale.ROOT)),
              Distance.parseOr(in, new Distance(USUAL_STEP, false)));
    };
  }

  static ParsedCommand swap(Tokenizer in) {
    in.skip("container");
    in.skip("with");
    String by = in.require("id", "con_id", "mark");
    String name = in.requireRest("an id or a mark");
    return target -> {
      NodeRef other =
          (by.equals("mark")
                  ? Nodes.marked(target.state(), name)
                  : ConIds.node(target.state(), Criteria.number(by, name)))
              .orElseThrow(
                  () -> new CommandException("Could not find container for " + by + " = " + name));
      target
          .requireFocus()
          .requireMatch()
          .single("More than one container matches the swap command criteria.")
          .ifPresent(
              one ->
                  target.call(Call.to(Command.SWAP_WITH).with(Parameter.ID, other.value()), one));
    };
  }

  private static ParsedCommand toWorkspace(Function<State, String> workspace) {
    return target -> {
      WorkspaceKey key = new WorkspaceKey.Named(workspace.apply(target.state()));
      List<Client> before = target.state().current().clients();
      target
          .requireFocus()
          .requireMatch()
          .forEach(
              node ->
                  target.call(
                      isStowed(target, node)
                          ? Call.to(Command.SCRATCHPAD_TOGGLE)
                              .with(Parameter.OPENS_ON, key)
                              .with(Parameter.CREATE, true)
                          : Call.to(Command.MOVE_TO_WORKSPACE)
                              .with(Parameter.NUMBER, key)
                              .with(Parameter.CREATE, true),
                      node));
      if (target.state().current().clients().size() < before.size()) {
        endSelection(target);
      }
    };
  }

  /** When a window has left the focused workspace, i3 passes the focus down to a window there. */
  private static void endSelection(Target target) {
    if (target.state().selected().isPresent()) {
      target
          .state()
          .focused()
          .ifPresent(
              client ->
                  target.call(
                      Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, client.id().value())));
    }
  }

  private static ParsedCommand toOutput(BiFunction<State, Monitor, Monitor> output) {
    return target ->
        target
            .requireMatch()
            .forEach(
                node ->
                    target.call(
                        Call.to(Command.MOVE_TO_MONITOR)
                            .with(
                                Parameter.TARGET,
                                output.apply(target.state(), monitorOf(target, node)).name()),
                        node));
  }

  private static ParsedCommand workspaceToOutput(Tokenizer in) {
    in.skip("output");
    BiFunction<State, Monitor, Monitor> output = Destinations.parseOutput(in);
    return target -> {
      for (Workspace workspace : target.requireMatch().workspaces()) {
        if (target.state().workspaceList().find(workspace.id()) != null) {
          target.call(
              Call.to(Command.MOVE_WORKSPACE_TO_MONITOR)
                  .with(
                      Parameter.TARGET,
                      output.apply(target.state(), target.state().monitorOf(workspace)).name())
                  .with(Parameter.WHICH_NUMBER, new WorkspaceKey.Named(workspace.name())));
        }
      }
    };
  }

  /** A node goes after a marked window, or into a marked container after its last used child. */
  private static ParsedCommand toMark(String mark) {
    return target -> {
      State state = target.state();
      NodeRef marked =
          Nodes.marked(state, mark)
              .orElseThrow(() -> new CommandException("No container has the mark " + mark));
      NodeRef place =
          Nodes.tiled(state, marked)
              .filter(at -> marked instanceof ContainerId)
              .map(
                  at ->
                      at.child(Nodes.workspaceOf(state, marked).activeChild(at.container())).ref())
              .orElse(marked);
      target
          .requireFocus()
          .requireMatch()
          .forEach(
              node -> {
                if (isStowed(target, marked)) {
                  toScratchpad(target, node);
                } else if (node.equals(marked)) {
                  throw new CommandException("A container cannot be moved into itself");
                } else {
                  target.call(Call.to(Command.MOVE_TO).with(Parameter.ID, place.value()), node);
                }
              });
    };
  }

  /** A tile will come back at half the monitor's width and three quarters of its height. */
  private static void toScratchpad(Target target, NodeRef node) {
    Client client = Nodes.lastUsed(target.state(), node);
    Rect monitor = monitorOf(target, node).area();
    Call stow =
        Call.to(Command.SCRATCHPAD_MOVE)
            .with(
                Parameter.SCRATCHPAD,
                target.state().links().scratchpads().getOrDefault(client.id(), "default"));
    if (client.isFullscreen()) {
      target.call(Call.to(Command.SET_FULLSCREEN).with(Parameter.ON, false), client.id());
    }
    target.call(
        client.isFloating()
            ? stow
            : stow.with(Parameter.FRAME_WIDTH, new Length.Pixels(monitor.width() / 2))
                .with(Parameter.FRAME_HEIGHT, new Length.Pixels(monitor.height() * 3 / 4)),
        node);
  }

  /** A tile moves through the tree, and a float by a distance. */
  private static ParsedCommand shift(Direction way, Distance distance) {
    return target ->
        target.forEach(
            node -> {
              Client client = Nodes.lastUsed(target.state(), node);
              if (client.isFullscreen() && client.option(RuleAction.SPAN_MONITORS).orElse(false)) {
                return;
              }
              if (!client.isFloating() || client.isFullscreen()) {
                target.call(Call.to(Command.MOVE).with(Parameter.DIRECTION, way), node);
                return;
              }
              Rect monitor = monitorOf(target, node).area();
              Rect frame = FloatLayout.frameOf(target.state(), client);
              int step =
                  (way.isForward() ? distance : distance.negated())
                      .of(way.isHorizontal() ? monitor.width() : monitor.height());
              place(
                  target,
                  node,
                  way.isHorizontal()
                      ? frame.at(frame.x() + step, frame.y())
                      : frame.at(frame.x(), frame.y() + step));
            });
  }

  private static ParsedCommand position(Tokenizer in, boolean absolute) {
    String where = in.takeStart("center", "mouse", "cursor", "pointer");
    List<Distance> corner =
        where.isEmpty() ? List.of(Distance.parse(in), Distance.parse(in)) : List.of();
    return target ->
        target
            .requireFocus()
            .requireMatch()
            .forEach(
                node -> {
                  State state = target.state();
                  Client client = Nodes.lastUsed(state, node);
                  if (!client.isFloating()) {
                    throw new CommandException(
                        "Cannot change position of a window/container because it is not floating.");
                  }
                  Rect frame = FloatLayout.frameOf(state, client);
                  Rect monitor = monitorOf(target, node).area();
                  place(
                      target,
                      node,
                      switch (where) {
                        case "" ->
                            frame.at(
                                coordinate(corner.get(0), monitor.x(), monitor.width()),
                                coordinate(corner.get(1), monitor.y(), monitor.height()));
                        case "center" ->
                            frame.centredOn(
                                absolute
                                    ? state.screen().root()
                                    : WorkArea.of(state, state.workspaceOf(client.id())));
                        default -> aroundPointer(target, frame);
                      });
                });
  }

  private static void place(Target target, NodeRef node, Rect frame) {
    target.call(
        Call.to(Command.FLOAT_GEOMETRY)
            .with(Parameter.X, Distance.limited(frame.x()))
            .with(Parameter.Y, Distance.limited(frame.y()))
            .with(Parameter.ABSOLUTE, true),
        node);
  }

  /** Pixels count from the corner of the whole screen, and shares from the monitor's. */
  private static int coordinate(Distance distance, int start, int length) {
    return distance.of(length) + (distance.isShare() ? start : 0);
  }

  private static boolean isStowed(Target target, NodeRef node) {
    return I3Workspaces.isInScratchpad(target.state(), Nodes.lastUsed(target.state(), node));
  }

  private static Monitor monitorOf(Target target, NodeRef node) {
    return target.state().monitorOf(Nodes.workspaceOf(target.state(), node));
  }

  private static Rect aroundPointer(Target target, Rect frame) {
    Point pointer = target.context().pointer().get();
    return frame
        .at(pointer.x() - frame.width() / 2, pointer.y() - frame.height() / 2)
        .pushedInto(target.state().screen().monitorAt(pointer).area());
  }
}
