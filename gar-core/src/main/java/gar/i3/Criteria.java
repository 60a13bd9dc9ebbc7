package gar.i3;

import gar.api.CommandException;
import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowId;
import gar.os.SafeRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The {@code [class="…"]} before a command, which chooses its windows. */
final class Criteria {
  private static final String KEYS =
      "con_id id class instance title window_role con_mark workspace floating tiling urgent all";
  private static final int MAX_TESTS = 20;

  private final List<BiPredicate<State, Client>> tests = new ArrayList<>();

  /** Reads up to the closing bracket. */
  Criteria(Tokenizer in) {
    while (!in.take(']')) {
      String key = in.word();
      if (key.isEmpty() || tests.size() == MAX_TESTS) {
        throw new CommandException(
            "Criteria are up to " + MAX_TESTS + " of key=value, and end with ]");
      }
      tests.add(test(key, in.take('=') ? in.word() : ""));
    }
  }

  List<WindowId> find(State state) {
    return Lists.filter(
        state.byAge(), id -> tests.stream().allMatch(test -> test.test(state, state.client(id))));
  }

  private static BiPredicate<State, Client> test(String key, String value) {
    return switch (key) {
      case "con_id", "id" -> {
        long id = value.equals("__focused__") ? -1 : number(key, value);
        yield (state, client) -> id < 0 ? state.hasFocus(client.id()) : client.id().value() == id;
      }
      case "class" -> text(value, (state, client) -> List.of(client.hints().className()));
      case "instance" -> text(value, (state, client) -> List.of(client.hints().instance()));
      case "title" -> text(value, (state, client) -> List.of(client.hints().title()));
      case "window_role" -> text(value, (state, client) -> List.of(client.hints().role()));
      case "con_mark" -> text(value, (state, client) -> state.links().marksOf(client.id()));
      case "workspace" ->
          text(value, (state, client) -> List.of(state.workspaceOf(client.id()).name()));
      case "floating", "tiling" -> (state, client) -> client.isFloating() == key.equals("floating");
      case "urgent" -> (state, client) -> client.isUrgent();
      case "all" -> (state, client) -> true;
      default -> throw CommandException.notAmong("criterion", key, List.of(KEYS.split(" ", -1)));
    };
  }

  private static BiPredicate<State, Client> text(
      String pattern, BiFunction<State, Client, List<String>> field) {
    if (pattern.equals("__focused__")) {
      return (state, client) ->
          state
              .focused()
              .filter(focused -> field.apply(state, focused).equals(field.apply(state, client)))
              .isPresent();
    }
    Predicate<String> found = SafeRegex.strict(pattern);
    return (state, client) -> field.apply(state, client).stream().anyMatch(found);
  }

  private static long number(String key, String value) {
    try {
      return Math.abs(Long.decode(value));
    } catch (NumberFormatException e) {
      throw CommandException.expected(key, "a number", value);
    }
  }
}
