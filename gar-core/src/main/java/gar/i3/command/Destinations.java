package gar.i3.command;

import gar.api.CommandException;
import gar.api.Direction;
import gar.api.NextPrev;
import gar.api.Setting;
import gar.collect.Lists;
import gar.i3.I3Workspaces;
import gar.model.Monitor;
import gar.model.Screen;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceName;
import gar.ops.workspace.Workspaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads which workspace or output an i3 command means. */
final class Destinations {
  private Destinations() {}

  /**
   * Reads which workspace a command means. The function gives its name, though it may not exist
   * yet.
   */
  static Function<State, String> parseWorkspace(Tokenizer in, boolean mayGoBack) {
    boolean stays = in.skip("--no-auto-back-and-forth") || !mayGoBack;
    String way =
        in.take("next", "prev", "next_on_output", "prev_on_output", "back_and_forth", "current");
    if (!way.isEmpty()) {
      return state -> relative(state, way);
    }
    boolean byNumber = in.skip("number");
    String name = in.requireRest("a workspace");
    if (name.startsWith("__")
        || (byNumber && WorkspaceName.numberIn(name) == WorkspaceName.NO_NUMBER)) {
      return state -> {
        throw CommandException.expected(
            "A workspace's name",
            byNumber ? "one that begins with a number" : "one that does not begin with __",
            name);
      };
    }
    return state -> {
      String found =
          (byNumber
                  ? numbered(state, WorkspaceName.numberIn(name))
                  : I3Workspaces.named(state, name))
              .map(Workspace::name)
              .orElse(name);
      return found.equals(state.current().name())
              && state.get(Setting.WORKSPACE_AUTO_BACK)
              && !stays
          ? Workspaces.previous(state, false).name()
          : found;
    };
  }

  /** Reads which output a command means. The function gives it, as seen from another. */
  static BiFunction<State, Monitor, Monitor> parseOutput(Tokenizer in) {
    List<String> words = new ArrayList<>();
    while (!in.isAtSeparator()) {
      words.add(in.word());
      if (words.get(words.size() - 1).isEmpty()) {
        throw in.expected("an output");
      }
    }
    if (words.isEmpty()) {
      throw in.expected("an output");
    }
    return (state, from) -> {
      List<Monitor> ring =
          words.stream()
              .flatMap(word -> outputs(state, from, word.toLowerCase(Locale.ROOT)).stream())
              .distinct()
              .toList();
      if (ring.isEmpty()) {
        throw CommandException.notAmong(
            "output", String.join(" ", words), Lists.map(state.monitors(), Monitor::name));
      }
      return ring.get((ring.indexOf(from) + 1) % ring.size());
    };
  }

  private static List<Monitor> outputs(State state, Monitor from, String word) {
    Screen screen = state.screen();
    return switch (word) {
      case "next" -> inServersOrder(screen);
      case "current" -> List.of(state.monitorOf(state.current()));
      case "nonprimary" ->
          Lists.filter(
              inServersOrder(screen), each -> each != screen.find("primary").orElseThrow());
      case "left", "right", "up", "down" ->
          List.of(wrapping(screen, from, Direction.valueOf(word.toUpperCase(Locale.ROOT))));
      default -> screen.find(word).stream().toList();
    };
  }

  private static List<Monitor> inServersOrder(Screen screen) {
    return screen.outputs().stream()
        .flatMap(output -> screen.find(output.name()).stream())
        .toList();
  }

  private static Monitor wrapping(Screen screen, Monitor from, Direction direction) {
    return inLine(screen, from, direction)
        .orElseGet(
            () -> {
              Monitor farthest = from;
              for (int step = 0; step < screen.monitors().size(); step++) {
                farthest = inLine(screen, farthest, direction.opposite()).orElse(farthest);
              }
              return farthest;
            });
  }

  /**
   * Finds the next monitor in a direction. Unlike gar's own commands, i3's pass over one that is
   * not in line.
   */
  private static Optional<Monitor> inLine(Screen screen, Monitor from, Direction direction) {
    return screen
        .beside(from, direction)
        .filter(other -> from.area().linesUpWith(other.area(), direction));
  }

  private static Optional<Workspace> numbered(State state, int number) {
    return state.workspaces().stream()
        .filter(each -> WorkspaceName.numberIn(each.name()) == number)
        .findFirst()
        .or(
            () ->
                state.workspaces().stream()
                    .filter(each -> I3Workspaces.numberOf(state, each) == number)
                    .findFirst());
  }

  private static String relative(State state, String way) {
    Monitor here = state.monitorOf(state.current());
    return switch (way) {
      case "current" -> state.current().name();
      case "back_and_forth" -> Workspaces.previous(state, false).name();
      default ->
          Workspaces.neighbour(
                  state,
                  way.startsWith("next") ? NextPrev.NEXT : NextPrev.PREV,
                  other ->
                      I3Workspaces.isListed(state, other)
                          && (!way.endsWith("output") || state.isOn(other, here)))
              .name();
    };
  }
}
