package gar.i3.command;

import gar.api.Command;
import gar.api.ContainerKind;
import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.i3.command.Target.ParsedCommand;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.NodeRef;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.I3Operation;
import gar.placement.FrameExtents;
import gar.scene.SceneBuilder;
import gar.tree.Container;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** i3's commands that change a window or a container where it is. */
public final class WindowCommands {
  private static final List<String> BORDERS = List.of("normal", "none", "pixel");

  private WindowCommands() {}

  static ParsedCommand split(Tokenizer in) {
    String how = in.require("h", "horizontal", "v", "vertical", "t", "toggle");
    String kind = how.startsWith("h") ? "row" : how.startsWith("v") ? "column" : "toggle";
    return target ->
        target.forEach(
            client -> target.call(Command.SPLIT, kind, client.id().value()),
            () -> target.call(Command.SPLIT, kind));
  }

  static ParsedCommand layout(Tokenizer in) {
    List<String> cycle =
        new ArrayList<>(
            List.of(
                in.require(
                    "default", "stacked", "stacking", "tabbed", "splitv", "splith", "toggle")));
    while (cycle.get(0).equals("toggle") && !in.isAtSeparator()) {
      cycle.add(in.require("all", "split", "stacked", "stacking", "tabbed", "splitv", "splith"));
    }
    return target ->
        target.forEach(
            client ->
                target.call(
                    Command.CONTAINER_LAYOUT,
                    nextLayout(
                        target.state().workspaceOf(client.id()).zipperTo(client.id()),
                        target.state(),
                        cycle),
                    client.id().value()),
            () ->
                target.call(
                    Command.CONTAINER_LAYOUT,
                    nextLayout(
                        NodeRef.focused(target.state())
                            .flatMap(node -> node.zipper(target.state())),
                        target.state(),
                        cycle)));
  }

  static ParsedCommand kill(Tokenizer in) {
    Command close =
        in.take("window", "client").equals("client") ? Command.FORCE_CLOSE : Command.CLOSE;
    return target -> target.forEachWindow(client -> target.call(close, client.id().value()));
  }

  static ParsedCommand floating(Tokenizer in) {
    UnaryOperator<Boolean> change = switchBy(in.require("enable", "disable", "toggle"));
    return target ->
        target.forEachLoneWindow(
            "float",
            client ->
                target.apply(
                    new I3Operation.SetFloating(client.id(), change.apply(client.isFloating()))));
  }

  static ParsedCommand sticky(Tokenizer in) {
    UnaryOperator<Boolean> change = switchBy(in.require("enable", "disable", "toggle"));
    return target ->
        target.forEachLoneWindow(
            "be sticky",
            client -> {
              if (change.apply(client.isSticky()) != client.isSticky()) {
                target.call(Command.TOGGLE_STICKY, client.id().value());
              }
            });
  }

  static ParsedCommand fullscreen(Tokenizer in) {
    UnaryOperator<Boolean> change = switchBy(in.take("enable", "disable", "toggle"));
    boolean global = in.skip("global");
    return target ->
        target.forEachLoneWindow(
            "be fullscreen",
            client -> {
              boolean on = change.apply(client.isFullscreen());
              if (on) {
                endFullscreenOver(target, client);
              }
              if ((on && global) != client.rules().get(RuleAction.SPAN_MONITORS, false)) {
                setRule(target, client, RuleAction.SPAN_MONITORS, on && global);
              }
              if (on != client.isFullscreen()) {
                target.call(Command.TOGGLE_FULLSCREEN, client.id().value());
              }
            });
  }

  /** In i3 a workspace has one fullscreen window at most, and the focus cannot go behind it. */
  static void endFullscreenOver(Target target, Client client) {
    Workspace workspace =
        client.isHidden() ? target.state().current() : target.state().workspaceOf(client.id());
    if (Fullscreen.covers(workspace, client)) {
      target.call(
          Command.TOGGLE_FULLSCREEN, Fullscreen.inFront(workspace).orElseThrow().id().value());
    }
  }

  static ParsedCommand border(Tokenizer in) {
    String style = in.require("normal", "pixel", "none", "toggle", "1pixel");
    OptionalInt width = style.equals("1pixel") ? OptionalInt.of(1) : in.number();
    in.skip("px");
    return target ->
        target.forEachWindow(
            client -> {
              String old = borderOf(FrameExtents.of(target.state(), client));
              String next =
                  style.equals("toggle")
                      ? BORDERS.get((BORDERS.indexOf(old) + 1) % BORDERS.size())
                      : style.replace("1", "");
              int usual = target.state().get(Setting.BORDER_WIDTH);
              boolean isAsUsual = next.equals(borderOf(FrameExtents.usual(target.state())));
              setRule(target, client, RuleAction.TITLEBAR, next.equals("normal"));
              setRule(
                  target,
                  client,
                  RuleAction.BORDER_WIDTH,
                  next.equals("none")
                      ? 0
                      : width.orElse(isAsUsual ? usual : next.equals("normal") ? 2 : 1));
            });
  }

  public static String borderOf(FrameExtents extents) {
    return extents.titleHeight() > 0 ? "normal" : extents.border() > 0 ? "pixel" : "none";
  }

  static ParsedCommand titleFormat(Tokenizer in) {
    String format = in.requireRest("a format");
    return target ->
        target.forEachWindow(client -> setRule(target, client, RuleAction.TITLE_FORMAT, format));
  }

  static ParsedCommand titleIcon(Tokenizer in) {
    String how =
        in.require(
            "yes", "true", "on", "enable", "active", "1", "padding", "no", "false", "off",
            "disable", "0", "toggle");
    if (in.number().isPresent()) {
      in.skip("px");
    }
    UnaryOperator<Boolean> change =
        switchBy(
            how.equals("toggle")
                ? how
                : List.of("no", "false", "off", "disable", "0").contains(how)
                    ? "disable"
                    : "enable");
    return target ->
        target.forEachWindow(
            client ->
                setRule(
                    target,
                    client,
                    RuleAction.ICON,
                    change.apply(SceneBuilder.showsIcon(target.state(), client))));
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
            .ifPresent(
                node -> {
                  List<String> marks = node.marks(target.state());
                  boolean removing = options.contains("--toggle") && marks.contains(name);
                  Lists.filter(
                          marks, mark -> removing ? mark.equals(name) : !options.contains("--add"))
                      .forEach(mark -> target.call(Command.UNMARK, mark));
                  if (!removing && node.window() != null) {
                    target.call(Command.MARK, name, node.window().value());
                  } else if (!removing) {
                    target.apply(
                        new I3Operation.MarkContainer(
                            Parameter.NAME.type().parse("A mark", name), node.container()));
                  }
                });
  }

  static ParsedCommand unmark(Tokenizer in) {
    String name = in.rest();
    return target -> {
      for (String mark : allMarks(target.state())) {
        NodeRef node = NodeRef.marked(target.state(), mark).orElseThrow();
        if ((name.isEmpty() || name.equals(mark))
            && (target.chosen() == null
                || target.chosen().stream().anyMatch(con -> node.equals(con.node())))) {
          target.call(Command.UNMARK, mark);
        }
      }
    };
  }

  public static List<String> allMarks(State state) {
    return Stream.concat(
            state.links().marks().keySet().stream(),
            state.links().containerMarks().keySet().stream())
        .filter(mark -> NodeRef.marked(state, mark).isPresent())
        .sorted()
        .toList();
  }

  private static <T> void setRule(Target target, Client client, Parameter<T> action, Object value) {
    target.apply(
        new I3Operation.SetRules(
            client.id(), Map.of(action.name(), action.type().parse(action.name(), value))));
  }

  private static UnaryOperator<Boolean> switchBy(String how) {
    return was -> how.equals("enable") || (!how.equals("disable") && !was);
  }

  /** The {@code words} are a layout, or {@code toggle} and those that it goes through. */
  private static String nextLayout(Optional<Zipper> node, State state, List<String> words) {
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
    return EnumNames.of(kindOf(cycle.get((at + 1) % cycle.size()), holder));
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
