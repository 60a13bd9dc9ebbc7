package gar.i3;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.Direction;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.command.Action;
import gar.command.Store;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceName;
import gar.ops.Workspaces;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What each of i3's commands means in gar. */
final class CommandParser {
  private static final String KNOWN =
      "workspace focus move split layout kill floating fullscreen sticky mark unmark scratchpad mode exec reload restart exit nop";
  private static final String[] DIRECTIONS = {"left", "right", "up", "down"};

  private static final Map<String, String> SPLITS =
      Map.of(
          "h",
          "row",
          "horizontal",
          "row",
          "v",
          "column",
          "vertical",
          "column",
          "t",
          "toggle",
          "toggle",
          "toggle");
  private static final Map<String, String> LAYOUTS =
      Map.of(
          "splith",
          "row",
          "splitv",
          "column",
          "tabbed",
          "tabbed",
          "stacking",
          "stacked",
          "stacked",
          "stacked",
          "toggle split",
          "toggle");

  /** A parsed command. */
  interface ParsedCommand {
    void run(Target target);
  }

  /**
   * What a command acts on.
   *
   * @param chosen the windows that its criteria match, or null if it has none
   */
  record Target(Store store, @Nullable List<WindowId> chosen) {
    State state() {
      return store.state();
    }

    void call(Command command, @Nullable Object... arguments) {
      store.dispatch(command, arguments);
    }

    /**
     * The argument that names a window. With no criteria there is none, so that a selection counts.
     */
    @Nullable Integer idOf(Client client) {
      return chosen == null ? null : client.id().value();
    }

    void forEach(Consumer<Client> action) {
      if (chosen != null && chosen.isEmpty()) {
        throw new CommandException("No window matches the criteria");
      }
      for (WindowId id :
          chosen != null ? chosen : state().focused().map(Client::id).stream().toList()) {
        state().find(id).ifPresent(action);
      }
    }
  }

  private CommandParser() {}

  static ParsedCommand parse(Tokenizer in) {
    String name = in.word().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "workspace" -> {
        Function<State, String> workspace = workspace(in);
        yield target -> target.call(Command.WORKSPACE, workspace.apply(target.state()), true);
      }
      case "focus" -> focus(in);
      case "move" -> move(in);
      case "split" -> withChoice(Command.SPLIT, SPLITS, in.rest());
      case "layout" -> withChoice(Command.CONTAINER_LAYOUT, LAYOUTS, in.rest());
      case "kill" ->
          onWindows(
              in.take("window", "client").equals("client") ? Command.FORCE_CLOSE : Command.CLOSE);
      case "floating" -> toggle(in, WindowState.FLOATING, Command.TOGGLE_FLOATING);
      case "fullscreen" -> toggle(in, WindowState.FULLSCREEN, Command.TOGGLE_FULLSCREEN);
      case "sticky" -> toggle(in, WindowState.STICKY, Command.TOGGLE_STICKY);
      case "mark" -> mark(in);
      case "unmark" -> unmark(in.rest());
      case "scratchpad" -> in.skip("show") ? CommandParser::showScratchpad : unknown(name, in);
      case "mode" -> once(Command.MODE, in.rest());
      case "exec" -> {
        in.skip("--no-startup-id");
        yield once(Command.EXEC, in.rest());
      }
      case "reload", "restart", "exit" -> once(Command.named(name));
      case "nop" -> {
        in.rest();
        yield target -> {};
      }
      default -> throw CommandException.notAmong("i3 command", name, List.of(KNOWN.split(" ", -1)));
    };
  }

  /** The name of the workspace that is meant, which may not exist yet. */
  private static Function<State, String> workspace(Tokenizer in) {
    in.skip("--no-auto-back-and-forth");
    String way =
        in.take("next", "prev", "next_on_output", "prev_on_output", "back_and_forth", "current");
    if (way.startsWith("next") || way.startsWith("prev")) {
      NextPrev step = way.startsWith("next") ? NextPrev.NEXT : NextPrev.PREV;
      BiPredicate<State, Workspace> inReach =
          (state, other) ->
              !way.endsWith("output") || state.isOn(other, state.monitorOf(state.current()));
      return state ->
          Workspaces.neighbour(
                  state, step, other -> I3Tree.isListed(state, other) && inReach.test(state, other))
              .name();
    } else if (!way.isEmpty()) {
      return state ->
          way.equals("current") ? state.current().name() : Workspaces.previous(state, false).name();
    }
    boolean byNumber = in.skip("number");
    String name = in.rest();
    int number = WorkspaceName.numberIn(name);
    if (byNumber && number == WorkspaceName.NO_NUMBER) {
      throw CommandException.expected("workspace number", "a name that begins with a number", name);
    }
    return state ->
        state.workspaces().stream()
            .filter(workspace -> byNumber && number == I3Tree.numberOf(state, workspace))
            .findFirst()
            .map(Workspace::name)
            .orElse(name);
  }

  private static ParsedCommand focus(Tokenizer in) {
    String where =
        in.take(
            "left",
            "right",
            "up",
            "down",
            "output",
            "floating",
            "tiling",
            "mode_toggle",
            "parent",
            "child");
    return switch (where) {
      case "" ->
          forEach((target, client) -> target.call(Command.FOCUS_WINDOW, client.id().value()));
      case "parent" -> once(Command.FOCUS_PARENT);
      case "child" -> once(Command.FOCUS_CHILD);
      case "output" -> once(Command.FOCUS_MONITOR, in.rest());
      case "floating", "tiling", "mode_toggle" -> target -> focusLayer(target, where);
      default -> once(Command.FOCUS, where);
    };
  }

  private static ParsedCommand move(Tokenizer in) {
    in.skip("--no-auto-back-and-forth");
    in.skip("container", "window");
    boolean to = in.skip("to");
    String direction = in.take(DIRECTIONS);
    if (!direction.isEmpty()) {
      return shift(direction, in.isAtSeparator() ? 10 : pixels(in));
    } else if (in.skip("scratchpad")) {
      return onWindows(Command.SCRATCHPAD_MOVE, Parameter.SCRATCHPAD.defaultValue());
    } else if (in.skip("output")) {
      return onWindows(Command.MOVE_TO_MONITOR, in.rest());
    } else if (in.skip("position")) {
      return onWindows(Command.FLOAT_GEOMETRY, pixels(in), pixels(in), null, null);
    } else if (!in.skip("workspace")) {
      return unknown("move", in);
    } else if (!to && in.skip("to") && in.skip("output")) {
      return once(Command.MOVE_WORKSPACE_TO_MONITOR, in.rest());
    }
    Function<State, String> workspace = workspace(in);
    return target -> {
      String name = workspace.apply(target.state());
      target.forEach(
          client -> target.call(Command.MOVE_TO_WORKSPACE, name, target.idOf(client), true));
    };
  }

  /** A tile moves through the tree, and a float moves by some pixels. */
  private static ParsedCommand shift(String direction, int pixels) {
    Direction way = Parameter.DIRECTION.type().parse("direction", direction);

    return forEach(
        (target, client) -> {
          if (client.isFloat()) {
            target.store.dispatch(new Action.FloatMoveRequested(client.id(), way, pixels));
          } else {
            target.call(Command.MOVE, direction, target.idOf(client));
          }
        });
  }

  private static int pixels(Tokenizer in) {
    String word = in.word().replace("px", "");
    in.skip("px");
    return Parameter.X.type().parse("A distance", Parameter.X.type().fromText(word));
  }

  private static ParsedCommand toggle(Tokenizer in, WindowState flag, Command command) {
    String how = in.take("enable", "disable", "toggle");
    return forEach(
        (target, client) -> {
          if (!how.equals(client.is(flag) ? "enable" : "disable")) {
            target.call(command, target.idOf(client));
          }
        });
  }

  private static ParsedCommand mark(Tokenizer in) {
    Set<String> options = new HashSet<>();
    while (!options.contains("")) {
      options.add(in.take("--add", "--replace", "--toggle"));
    }
    String name = in.rest();
    return forEach(
        (target, client) -> {
          List<String> marks = target.state().links().marksOf(client.id());
          boolean removing = options.contains("--toggle") && marks.contains(name);
          marks.stream()
              .filter(mark -> removing ? mark.equals(name) : !options.contains("--add"))
              .forEach(mark -> target.call(Command.UNMARK, mark));
          if (!removing) {
            target.call(Command.MARK, name, client.id().value());
          }
        });
  }

  private static ParsedCommand unmark(String name) {
    return target -> {
      for (Map.Entry<String, WindowId> mark : target.state().links().marks().entrySet()) {
        boolean chosen = target.chosen == null || target.chosen.contains(mark.getValue());
        if (chosen && (name.isEmpty() || name.equals(mark.getKey()))) {
          target.call(Command.UNMARK, mark.getKey());
        }
      }
    };
  }

  private static void showScratchpad(Target target) {
    if (target.chosen == null) {
      Map<WindowId, String> members = target.state().links().scratchpads();
      Optional<String> name = target.state().focused().map(client -> members.get(client.id()));
      target.call(Command.SCRATCHPAD_TOGGLE, name.orElse(null));
    } else {
      target.forEach(
          client -> target.store.dispatch(new Action.ScratchpadShowRequested(client.id())));
    }
  }

  private static ParsedCommand once(Command command, Object... arguments) {
    return target -> target.call(command, arguments);
  }

  /** A command whose last argument is the window. */
  private static ParsedCommand onWindows(Command command, @Nullable Object... arguments) {
    return forEach(
        (target, client) -> {
          @Nullable Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
          all[arguments.length] = target.idOf(client);
          target.call(command, all);
        });
  }

  private static ParsedCommand unknown(String name, Tokenizer in) {
    throw new CommandException(
        "gar does not know this form of the i3 command: " + name + " " + in.rest());
  }

  private static ParsedCommand forEach(BiConsumer<Target, Client> action) {
    return target -> target.forEach(client -> action.accept(target, client));
  }

  private static void focusLayer(Target target, String layer) {
    Optional<Client> focused = target.state().focused();
    if (focused.isEmpty() || !layer.equals(focused.get().isTile() ? "tiling" : "floating")) {
      target.call(Command.TOGGLE_LAYER);
    }
  }

  /** A command with one of some words. With no criteria it also works on an empty workspace. */
  private static ParsedCommand withChoice(
      Command command, Map<String, String> choices, String word) {
    String kind = choices.get(word.toLowerCase(Locale.ROOT));
    if (kind == null) {
      throw CommandException.notAmong("kind of container", word, new TreeSet<>(choices.keySet()));
    }
    return target ->
        (target.chosen == null ? once(command, kind) : onWindows(command, kind)).run(target);
  }
}
