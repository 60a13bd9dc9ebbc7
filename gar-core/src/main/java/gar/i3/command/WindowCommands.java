package gar.i3.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.ContainerKind;
import gar.api.FloatPlace;
import gar.api.KindChoice;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.WindowOption;
import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.i3.I3Border;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.scene.Titles;
import gar.tree.Container;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;

/** i3's commands that change a window or a container where it is. */
public final class WindowCommands {

  private WindowCommands() {}

  static ParsedCommand split(Tokenizer in) {
    String how = in.require("h", "horizontal", "v", "vertical", "t", "toggle");
    KindChoice kind =
        how.startsWith("h")
            ? KindChoice.ROW
            : how.startsWith("v") ? KindChoice.COLUMN : KindChoice.TOGGLE;
    return target ->
        target.callForEachOrWorkspace(
            node -> Call.to(Command.SPLIT).with(Parameter.SPLIT_KIND, kind));
  }

  static ParsedCommand layout(Tokenizer in) {
    List<String> cycle =
        new ArrayList<>(
            List.of(
                in.require(
                    "default", "stacked", "stacking", "tabbed", "splitv", "splith", "toggle")));
    while (cycle.get(0).equals("toggle") && !in.isAtSeparator()) {
      String word = in.take("all", "split", "stacked", "stacking", "tabbed", "splitv", "splith");
      if (word.isEmpty()) {
        in.requireWord("a layout"); // i3 passes over a word that is no layout.
      } else {
        cycle.add(word);
      }
    }
    return target ->
        target.callForEachOrWorkspace(
            node ->
                Call.to(Command.CONTAINER_LAYOUT)
                    .with(
                        Parameter.CONTAINER_KIND,
                        KindChoice.of(
                            nextLayout(
                                node.flatMap(each -> Nodes.inAnyTree(target.state(), each)),
                                target.state(),
                                cycle))));
  }

  static ParsedCommand kill(Tokenizer in) {
    String what = in.takeStart("window", "client");
    if (what.isEmpty()) {
      in.requireEnd();
    }
    Command close = what.equals("client") ? Command.FORCE_CLOSE : Command.CLOSE;
    return target -> target.callForEach(Call.to(close));
  }

  static ParsedCommand floating(Tokenizer in) {
    UnaryOperator<Boolean> change = switchBy(in.require("enable", "disable", "toggle"));
    return target ->
        target.forEach(
            node -> {
              Client client = Nodes.lastUsed(target.state(), node);
              boolean on = change.apply(client.isFloating());
              // As in i3, a window stays in the scratchpad until it is shown.
              if (on || !client.isHidden()) {
                target.call(
                    Call.to(Command.SET_FLOATING)
                        .with(Parameter.ON, on)
                        .with(Parameter.PLACE, FloatPlace.REQUESTED),
                    node);
              }
            });
  }

  static ParsedCommand sticky(Tokenizer in) {
    UnaryOperator<Boolean> change = switchBy(in.require("enable", "disable", "toggle"));
    return target ->
        target.forEach(
            node ->
                target.call(
                    Call.to(Command.SET_STICKY)
                        .with(
                            Parameter.ON,
                            change.apply(Nodes.lastUsed(target.state(), node).isSticky())),
                    node));
  }

  static ParsedCommand fullscreen(Tokenizer in) {
    String how = in.takeStart("enable", "disable", "toggle");
    UnaryOperator<Boolean> change = switchBy(how);
    boolean global = in.skipStart("global");
    if (!global && !how.equals("disable")) {
      in.requireEnd();
    }
    return target ->
        target.forEach(
            node -> {
              Client client = Nodes.lastUsed(target.state(), node);
              Optional<NodeRef> container =
                  target.state().workspaceOf(client.id()).fullscreenNode().map(Zipper::ref);
              boolean was =
                  node instanceof WindowId
                      ? client.isFullscreen()
                      : container.equals(Optional.of(node));
              boolean on = change.apply(was);
              if (on && !was) {
                endFullscreenOver(target, client);
                container.ifPresent(other -> endFullscreen(target, other));
              }
              if (on || was) {
                target.call(
                    Call.to(Command.SET_FULLSCREEN)
                        .with(Parameter.ON, on)
                        .with(Parameter.SPAN, on && global),
                    node);
              }
            });
  }

  /**
   * Ends the fullscreen of the window that covers {@code client}. In i3 a workspace has one
   * fullscreen window at most, and the focus cannot go behind it.
   */
  static void endFullscreenOver(Target target, Client client) {
    Workspace workspace =
        client.isHidden() ? target.state().current() : target.state().workspaceOf(client.id());
    if (Fullscreen.covers(workspace, client)) {
      endFullscreen(target, Fullscreen.inFront(workspace).orElseThrow().id());
    } else if (!Fullscreen.isInContainer(workspace, client.id())) {
      workspace.fullscreenNode().ifPresent(at -> endFullscreen(target, at.ref()));
    }
  }

  private static void endFullscreen(Target target, NodeRef node) {
    target.call(Call.to(Command.SET_FULLSCREEN).with(Parameter.ON, false), node);
  }

  static ParsedCommand border(Tokenizer in) {
    String style = in.require("normal", "pixel", "none", "toggle", "1pixel");
    OptionalInt width = style.equals("1pixel") ? OptionalInt.of(1) : in.number();
    in.skip("px");
    if (width.isEmpty() && !style.equals("none")) {
      in.requireEnd();
    }
    return target ->
        target.forEachWindow(
            client -> {
              State state = target.state();
              I3Border next =
                  style.equals("toggle")
                      ? I3Border.of(FrameExtents.of(state, client)).next()
                      : I3Border.valueOf(style.replace("1", "").toUpperCase(Locale.ROOT));
              int usualWidth = FrameExtents.borderSetting(state, client.isFloating());
              boolean usualTitle = FrameExtents.titlebarSetting(state, client.isFloating());
              int usual =
                  next == I3Border.of(usualTitle, usualWidth)
                      ? usualWidth
                      : next == I3Border.NORMAL ? 2 : 1;
              target.call(option(WindowOption.TITLEBAR, next == I3Border.NORMAL), client.id());
              target.call(
                  option(
                      WindowOption.BORDER_WIDTH, next == I3Border.NONE ? 0 : width.orElse(usual)),
                  client.id());
              if (client.isFloat()
                  && !client.isFullscreen()
                  && !client.isMaximized()
                  && !FloatLayout.isInContainer(state, client)) {
                keepClientInPlace(
                    target,
                    client.id(),
                    FrameExtents.of(state, client).inside(FloatLayout.frameOf(state, client)));
              }
            });
  }

  /** Moves a float's frame so that its client is where it was before the border changed. */
  private static void keepClientInPlace(Target target, WindowId window, Rect was) {
    Point shift =
        FrameExtents.of(target.state(), target.state().client(window)).shift(SizeHints.STATIC);
    target.call(
        Call.to(Command.FLOAT_GEOMETRY)
            .with(Parameter.X, Distance.limited((long) was.x() + shift.x()))
            .with(Parameter.Y, Distance.limited((long) was.y() + shift.y()))
            .with(Parameter.ABSOLUTE, true),
        window);
  }

  static ParsedCommand titleFormat(Tokenizer in) {
    String format = in.requireRest("a format");
    return target -> target.callForEach(option(WindowOption.TITLE_FORMAT, format));
  }

  static ParsedCommand titleIcon(Tokenizer in) {
    String how =
        in.require(
            "yes",
            "true",
            "on",
            "enable",
            "active",
            "1",
            "padding",
            "no",
            "false",
            "off",
            "disable",
            "inactive",
            "0",
            "toggle");
    OptionalInt padding = in.number();
    if (padding.isPresent()) {
      in.skip("px");
    }
    UnaryOperator<Boolean> change =
        switchBy(
            how.equals("toggle")
                ? how
                : List.of("no", "false", "off", "disable", "inactive", "0").contains(how)
                    ? "disable"
                    : "enable");
    return target ->
        target.forEachWindow(
            client -> {
              boolean on = change.apply(Titles.showsIcon(target.state(), client));
              target.call(option(WindowOption.ICON, on), client.id());
              if (on && (padding.isPresent() || !how.equals("toggle"))) {
                target.call(
                    option(
                        WindowOption.ICON_PADDING,
                        Math.max(0, Math.min(padding.orElse(0), RuleAction.MAX_ICON_PADDING))),
                    client.id());
              }
            });
  }

  static ParsedCommand mark(Tokenizer in) {
    Set<String> options = new HashSet<>();
    while (!options.contains("")) {
      options.add(in.take("--add", "--replace", "--toggle"));
    }
    String name = in.requireRest("a mark");
    return target ->
        target
            .single("A mark must not be put onto more than one window")
            .ifPresentOrElse(
                node -> {
                  List<String> marks = target.state().links().marksOf(node);
                  boolean removing = options.contains("--toggle") && marks.contains(name);
                  Lists.filter(
                          marks, mark -> removing ? mark.equals(name) : !options.contains("--add"))
                      .forEach(mark -> target.call(unmarking(mark)));
                  if (!removing) {
                    target.call(Call.to(Command.MARK).with(Parameter.NAME, name), node);
                  }
                },
                // An empty workspace cannot hold the mark, but whatever had it must not answer to
                // it now.
                () ->
                    Nodes.marked(target.state(), name)
                        .ifPresent(old -> target.call(unmarking(name))));
  }

  static ParsedCommand unmark(Tokenizer in) {
    String name = in.rest();
    return target -> {
      for (String mark : Nodes.marks(target.state())) {
        NodeRef node = Nodes.marked(target.state(), mark).orElseThrow();
        if ((name.isEmpty() || name.equals(mark))
            && (target.chosen() == null
                || target.chosen().stream().anyMatch(con -> node.equals(con.node())))) {
          target.call(unmarking(mark));
        }
      }
    };
  }

  private static Call option(WindowOption option, Object value) {
    return Call.to(Command.SET_WINDOW)
        .with(Parameter.OPTION, option)
        .with(Parameter.OPTION_VALUE, value);
  }

  private static Call unmarking(String mark) {
    return Call.to(Command.UNMARK).with(Parameter.NAME, mark);
  }

  private static UnaryOperator<Boolean> switchBy(String how) {
    return was -> how.equals("enable") || (!how.equals("disable") && !was);
  }

  /** The {@code words} are a layout, or {@code toggle} and those that it goes through. */
  private static ContainerKind nextLayout(Optional<Zipper> node, State state, List<String> words) {
    Container holder =
        node.map(at -> at.isRoot() ? at.container() : at.holder()).orElse(state.current().root());
    List<String> cycle =
        !words.get(0).equals("toggle")
            ? words
            : words.size() == 1
                ? List.of("stacked", "tabbed", "last")
                : words.get(1).equals("all")
                    ? List.of("stacked", "tabbed", "splith", "splitv")
                    : words.subList(1, words.size());
    int at =
        Lists.map(
                cycle,
                word ->
                    (word.equals("split") || word.equals("last"))
                        ? !holder.isGroup()
                        : kindOf(word, holder) == holder.kind())
            .indexOf(true);
    return kindOf(cycle.get((at + 1) % cycle.size()), holder);
  }

  private static ContainerKind kindOf(String word, Container holder) {
    return switch (word) {
      case "tabbed" -> ContainerKind.TABBED;
      case "stacked", "stacking" -> ContainerKind.STACKED;
      case "splith" -> ContainerKind.ROW;
      case "splitv" -> ContainerKind.COLUMN;
      default ->
          holder.isGroup()
              ? holder.lastSplit()
              : word.equals("split") ? holder.kind().turned() : holder.kind();
    };
  }
}
