package gar.i3.command;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.Direction;
import gar.api.EnumNames;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.i3.ConIds;
import gar.i3.I3Workspaces;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Monitor;
import gar.model.NodeRef;
import gar.model.State;
import gar.ops.I3Operation;
import gar.ops.floating.Floats;
import gar.placement.WorkArea;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** i3's {@code move} and {@code swap}. */
final class MoveCommands {
  private static final int USUAL_STEP = 10;

  /** Pixels, or hundredths of a monitor. */
  record Distance(int amount, boolean isShare) {
    static Distance parse(Tokenizer in) {
      return new Distance(in.requireNumber(), in.take("px", "ppt").equals("ppt"));
    }

    int of(int length) {
      return isShare ? length * amount / 100 : amount;
    }
  }

  private MoveCommands() {}

  static ParsedCommand move(Tokenizer in) {
    boolean mayGoBack = true;
    for (String filler = "to";
        !filler.isEmpty();
        filler = in.take("--no-auto-back-and-forth", "container", "window", "to")) {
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
      case "scratchpad" ->
          target ->
              target.forEachLoneWindow(
                  "float, as windows in the scratchpad do",
                  client -> target.apply(new I3Operation.MoveToScratchpad(client.id())));
      case "position" -> position(in, false);
      case "absolute" -> {
        in.require("position");
        yield position(in, true);
      }
      default ->
          shift(
              Direction.valueOf(what.toUpperCase(Locale.ROOT)),
              in.isAtSeparator() ? new Distance(USUAL_STEP, false) : Distance.parse(in));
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
                  ? NodeRef.marked(target.state(), name)
                  : ConIds.node(target.state(), Criteria.number(by, name)))
              .orElseThrow(
                  () -> new CommandException("Could not find container for " + by + " = " + name));
      target
          .requireFocus()
          .requireMatch()
          .single("More than one container matches the swap command criteria.")
          .ifPresent(one -> target.apply(new I3Operation.Swap(one, other)));
    };
  }

  private static ParsedCommand toWorkspace(Function<State, String> workspace) {
    return target -> {
      String name = workspace.apply(target.state());
      target
          .requireFocus()
          .requireMatch()
          .forEach(
              subject -> {
                boolean isStowed = I3Workspaces.isInScratchpad(target.state(), subject.client());
                State before = target.state();
                if (isStowed) {
                  target.apply(new I3Operation.ToggleScratchpad(subject.id()));
                }
                target.call(Command.MOVE_TO_WORKSPACE, name, subject.argument(), true);
                if (isStowed) {
                  target.apply(new I3Operation.RestoreFocus(before));
                }
              });
    };
  }

  private static ParsedCommand toOutput(BiFunction<State, Monitor, Monitor> output) {
    return target ->
        target
            .requireMatch()
            .forEach(
                subject ->
                    target.call(
                        Command.MOVE_TO_MONITOR,
                        output.apply(target.state(), target.state().monitorOf(subject.id())).name(),
                        subject.argument()));
  }

  private static ParsedCommand workspaceToOutput(Tokenizer in) {
    in.skip("output");
    BiFunction<State, Monitor, Monitor> output = Destinations.parseOutput(in);
    return target ->
        target
            .requireMatch()
            .forEachWorkspace(
                () ->
                    target.call(
                        Command.MOVE_WORKSPACE_TO_MONITOR,
                        output
                            .apply(
                                target.state(), target.state().monitorOf(target.state().current()))
                            .name()));
  }

  private static ParsedCommand toMark(String mark) {
    return target -> {
      NodeRef place =
          NodeRef.marked(target.state(), mark)
              .orElseThrow(() -> new CommandException("No container has the mark " + mark));
      boolean isStowed =
          I3Workspaces.isInScratchpad(target.state(), place.lastUsed(target.state()));
      target
          .requireFocus()
          .requireMatch()
          .forEach(
              subject ->
                  target.apply(
                      isStowed
                          ? new I3Operation.MoveToScratchpad(subject.id())
                          : new I3Operation.MoveTo(subject.id(), place)));
    };
  }

  /** A tile moves through the tree, and a float by a distance. */
  private static ParsedCommand shift(Direction way, Distance distance) {
    return target ->
        target.forEach(
            subject -> {
              if (!subject.client().isFloating() || subject.client().isFullscreen()) {
                target.call(Command.MOVE, EnumNames.of(way), subject.argument());
                return;
              }
              Rect monitor = target.state().monitorOf(subject.id()).area();
              Rect frame = Floats.frameOf(target.state(), subject.client());
              int step =
                  distance.of(way.isHorizontal() ? monitor.width() : monitor.height())
                      * (way.isForward() ? 1 : -1);
              target.apply(
                  new I3Operation.PlaceFloat(
                      subject.id(),
                      way.isHorizontal()
                          ? frame.at(frame.x() + step, frame.y())
                          : frame.at(frame.x(), frame.y() + step)));
            });
  }

  private static ParsedCommand position(Tokenizer in, boolean absolute) {
    String where = in.take("center", "mouse", "cursor", "pointer");
    List<Distance> corner =
        where.isEmpty() ? List.of(Distance.parse(in), Distance.parse(in)) : List.of();
    return target ->
        target
            .requireFocus()
            .requireMatch()
            .forEach(
                subject -> {
                  State state = target.state();
                  if (!subject.client().isFloating()) {
                    throw new CommandException(
                        "Cannot change position of a window/container because it is not floating.");
                  }
                  Rect frame = Floats.frameOf(state, subject.client());
                  Rect monitor = state.monitorOf(subject.id()).area();
                  target.apply(
                      new I3Operation.PlaceFloat(
                          subject.id(),
                          switch (where) {
                            case "" ->
                                frame.at(
                                    coordinate(corner.get(0), monitor.x(), monitor.width()),
                                    coordinate(corner.get(1), monitor.y(), monitor.height()));
                            case "center" ->
                                frame.centredOn(
                                    absolute
                                        ? state.screen().root()
                                        : WorkArea.of(state, state.workspaceOf(subject.id())));
                            default -> aroundPointer(target, frame);
                          }));
                });
  }

  /** Pixels count from the corner of the whole screen, and shares from the monitor's. */
  private static int coordinate(Distance distance, int start, int length) {
    return distance.of(length) + (distance.isShare ? start : 0);
  }

  private static Rect aroundPointer(Target target, Rect frame) {
    Point pointer = target.context().pointer().get();
    return frame
        .at(pointer.x() - frame.width() / 2, pointer.y() - frame.height() / 2)
        .pushedInto(target.state().screen().monitorAt(pointer).area());
  }
}
