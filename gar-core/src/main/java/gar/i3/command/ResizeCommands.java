package gar.i3.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Length;
import gar.api.Parameter;
import gar.api.ResizeSide;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.geometry.Rect;
import gar.i3.I3Gaps;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Client;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.arrange.Strips;
import gar.ops.floating.FloatSizes;
import gar.placement.FloatLayout;
import gar.tree.NodeRef;
import gar.tree.Zipper;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** i3's {@code resize} and {@code gaps}. */
final class ResizeCommands {
  private static final int USUAL_STEP = 10;

  private ResizeCommands() {}

  static ParsedCommand resize(Tokenizer in) {
    String how = in.require("grow", "shrink", "set");
    if (how.equals("set")) {
      return set(in);
    }
    ResizeSide side =
        ResizeSide.valueOf(
            in.require("left", "right", "up", "down", "width", "height").toUpperCase(Locale.ROOT));
    boolean isBare = !in.isAtNumber();
    Distance ofFloat = Distance.parseOr(in, new Distance(USUAL_STEP, false));
    Distance ofTile =
        isBare
            ? new Distance(USUAL_STEP, true)
            : in.skipStart("or") ? new Distance(Distance.parse(in).amount(), true) : ofFloat;
    return target ->
        target
            .requireFocus()
            .forEach(
                node -> {
                  Distance by =
                      Nodes.lastUsed(target.state(), node).isFloating() || ofTile.amount() == 0
                          ? ofFloat
                          : ofTile;
                  target.call(
                      grow(side, (how.equals("grow") ? by : by.negated()).toLength()), node);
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
            .forEach((setting, value) -> target.call(setting(setting, value)));
      }
      for (Workspace workspace : all ? before.workspaces() : List.of(before.current())) {
        I3Gaps wanted = I3Gaps.of(before, workspace).with(kind, change);
        if (!wanted.equals(I3Gaps.of(target.state(), workspace))) {
          wanted
              .settings()
              .forEach(
                  (setting, value) ->
                      target.call(
                          setting(setting, value)
                              .with(
                                  Parameter.ONLY_WORKSPACE,
                                  new WorkspaceKey.Named(workspace.name()))));
        }
      }
    };
  }

  private static ParsedCommand set(Tokenizer in) {
    Distance none = new Distance(0, false);
    boolean onlyHeight = in.takeStart("width", "height").equals("height");
    Distance width = onlyHeight ? none : Distance.parse(in);
    Distance height =
        onlyHeight || in.skipStart("height") ? Distance.parse(in) : Distance.parseOr(in, none);
    return target ->
        target
            .requireFocus()
            .forEach(
                node -> {
                  Client client = Nodes.lastUsed(target.state(), node);
                  if (client.isFloating()) {
                    Rect frame = FloatLayout.frameOf(target.state(), client);
                    Rect monitor = target.state().monitorOf(client.id()).area();
                    Rect size =
                        FloatSizes.usable(
                            frame.sized(
                                width.amount() > 0 ? width.of(monitor.width()) : frame.width(),
                                height.amount() > 0
                                    ? height.of(monitor.height())
                                    : frame.height()));
                    target.call(
                        Call.to(Command.RESIZE_TO)
                            .with(
                                Parameter.FRAME_WIDTH,
                                new Length.Pixels(Distance.limited(size.width())))
                            .with(
                                Parameter.FRAME_HEIGHT,
                                new Length.Pixels(Distance.limited(size.height()))),
                        node);
                  } else {
                    boolean across = setTile(target, node, ResizeSide.WIDTH, width);
                    if (!setTile(target, node, ResizeSide.HEIGHT, height) && !across) {
                      throw new CommandException("No second container found in this direction.");
                    }
                  }
                });
  }

  /**
   * Gives a tile a length, of which a share is one of its split or for a column of the work area,
   * and says whether the tile has a neighbour along that axis.
   */
  private static boolean setTile(Target target, NodeRef node, ResizeSide axis, Distance size) {
    Zipper child =
        Nodes.tiled(target.state(), node)
            .flatMap(at -> at.inSplitAlong(axis.direction()))
            .orElse(null);
    if (child == null || size.amount() <= 0) {
      return false;
    }
    double share =
        Strips.widthOf(target.state(), Nodes.lastUsed(target.state(), node).id())
            .filter(any -> axis == ResizeSide.WIDTH)
            .orElse(child.holder().weight(child.index()));
    target.call(
        size.isShare()
            ? grow(axis, new Length.Percent(Math.min(100, size.amount() - 100 * share)))
            : Call.to(Command.RESIZE_TO)
                .with(
                    axis == ResizeSide.WIDTH ? Parameter.FRAME_WIDTH : Parameter.FRAME_HEIGHT,
                    size.toLength()),
        node);
    return true;
  }

  private static Call grow(ResizeSide side, Length by) {
    return Call.to(Command.RESIZE_BY).with(Parameter.RESIZE_SIDE, side).with(Parameter.GROWTH, by);
  }

  private static Call setting(Setting<Integer> setting, int value) {
    return Call.to(Command.SET).with(Parameter.KEY, setting.name()).with(Parameter.VALUE, value);
  }
}
