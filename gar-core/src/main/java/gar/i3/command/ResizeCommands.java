package gar.i3.command;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.Direction;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.i3.I3Gaps;
import gar.i3.command.MoveCommands.Distance;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Client;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.I3Operation;
import gar.ops.arrange.TileSizes;
import gar.ops.floating.Floats;
import gar.ops.focus.Selection;
import gar.tree.WindowId;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** i3's {@code resize} and {@code gaps}. */
final class ResizeCommands {
  private static final int USUAL_STEP = 10;
  private static final int LEAST_WIDTH = 75;
  private static final int LEAST_HEIGHT = 50;

  private ResizeCommands() {}

  static ParsedCommand resize(Tokenizer in) {
    String how = in.require("grow", "shrink", "set");
    if (how.equals("set")) {
      return set(in);
    }
    int sign = how.equals("grow") ? 1 : -1;
    String side = in.require("left", "right", "up", "down", "width", "height");
    boolean isBare = in.isAtSeparator();
    Distance ofFloat = isBare ? new Distance(USUAL_STEP, false) : Distance.parse(in);
    Distance ofTile =
        isBare
            ? new Distance(USUAL_STEP, true)
            : in.skip("or") ? new Distance(Distance.parse(in).amount(), true) : ofFloat;
    Direction way =
        side.equals("width")
            ? Direction.RIGHT
            : side.equals("height")
                ? Direction.DOWN
                : Direction.valueOf(side.toUpperCase(Locale.ROOT));
    TileSizes.Length by = length(ofTile.amount() == 0 ? ofFloat : ofTile, sign);
    return target ->
        target
            .requireFocus()
            .forEach(
                subject -> {
                  if (subject.client().isFloating()) {
                    growFloat(target, subject.client(), way, ofFloat, sign);
                  } else {
                    target.apply(
                        side.equals("width") || side.equals("height")
                            ? new I3Operation.GrowTile(subject.id(), way, by, false)
                            : new I3Operation.GrowEdge(subject.id(), way, by));
                  }
                });
  }

  /** In i3 the gap at an edge is the inner one plus that side's outer one. */
  static ParsedCommand gaps(Tokenizer in) {
    String kind = in.require(I3Gaps.KINDS.toArray(String[]::new));
    boolean all = in.require("current", "all").equals("all");
    String how = in.require("set", "plus", "minus", "toggle");
    int pixels = Distance.parse(in).amount();
    IntUnaryOperator change =
        old ->
            switch (how) {
              case "plus" -> old + pixels;
              case "minus" -> old - pixels;
              case "toggle" -> old == 0 ? pixels : 0;
              default -> pixels;
            };
    return target -> {
      State before = target.state();
      if (all) {
        I3Gaps.usual(before.settings())
            .with(kind, change)
            .settings()
            .forEach((setting, value) -> target.call(Command.SET, setting.name(), value));
      }
      for (Workspace workspace : all ? before.workspaces() : List.of(before.current())) {
        I3Gaps wanted = I3Gaps.of(before, workspace).with(kind, change);
        if (!wanted.equals(I3Gaps.of(target.state(), workspace))) {
          wanted
              .settings()
              .forEach(
                  (setting, value) ->
                      target.call(Command.SET, setting.name(), value, workspace.name()));
        }
      }
    };
  }

  private static ParsedCommand set(Tokenizer in) {
    Distance none = new Distance(0, false);
    boolean onlyHeight = in.take("width", "height").equals("height");
    Distance width = onlyHeight ? none : Distance.parse(in);
    Distance height =
        onlyHeight || in.skip("height") || !in.isAtSeparator() ? Distance.parse(in) : none;
    return target ->
        target
            .requireFocus()
            .forEach(
                subject -> {
                  if (subject.client().isFloating()) {
                    Rect frame = Floats.frameOf(target.state(), subject.client());
                    Rect monitor = target.state().monitorOf(subject.id()).area();
                    target.apply(
                        new I3Operation.PlaceFloat(
                            subject.id(),
                            atLeast(
                                frame.sized(
                                    width.amount() > 0 ? width.of(monitor.width()) : frame.width(),
                                    height.amount() > 0
                                        ? height.of(monitor.height())
                                        : frame.height()))));
                  } else {
                    boolean across = setTile(target, subject.id(), Direction.RIGHT, width);
                    if (!setTile(target, subject.id(), Direction.DOWN, height) && !across) {
                      throw new CommandException("No second container found in this direction.");
                    }
                  }
                });
  }

  /** Says whether it could. A tile that has no neighbour along an axis keeps its length there. */
  private static boolean setTile(Target target, WindowId window, Direction axis, Distance size) {
    boolean can =
        size.amount() > 0
            && Selection.nodeOf(target.state(), window)
                .flatMap(node -> node.inSplitAlong(axis))
                .isPresent();
    if (can) {
      target.apply(new I3Operation.GrowTile(window, axis, length(size, 1), true));
    }
    return can;
  }

  private static void growFloat(
      Target target, Client client, Direction way, Distance by, int sign) {
    Rect frame = Floats.frameOf(target.state(), client);
    Rect monitor = target.state().monitorOf(client.id()).area();
    SizeHints.Span span =
        way.isHorizontal() ? client.hints().size().width() : client.hints().size().height();
    int step =
        sign
            * Math.max(span.step(), by.of(way.isHorizontal() ? monitor.width() : monitor.height()));
    Rect grown =
        atLeast(
            way.isHorizontal()
                ? frame.sized(frame.width() + step, frame.height())
                : frame.sized(frame.width(), frame.height() + step));
    target.apply(
        new I3Operation.PlaceFloat(
            client.id(),
            way.isForward()
                ? grown
                : grown.at(frame.right() - grown.width(), frame.bottom() - grown.height())));
  }

  private static Rect atLeast(Rect frame) {
    return frame.sized(
        Math.max(LEAST_WIDTH, Math.min(frame.width(), Short.MAX_VALUE)),
        Math.max(LEAST_HEIGHT, Math.min(frame.height(), Short.MAX_VALUE)));
  }

  private static TileSizes.Length length(Distance distance, int sign) {
    return distance.isShare()
        ? new TileSizes.Length(0, sign * distance.amount() / 100.0)
        : new TileSizes.Length(sign * distance.amount(), 0);
  }
}
