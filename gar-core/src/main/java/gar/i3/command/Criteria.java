package gar.i3.command;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.RuleAction;
import gar.api.ValueType;
import gar.i3.ConIds;
import gar.i3.I3Workspaces;
import gar.model.Client;
import gar.model.Hints;
import gar.model.NodeRef;
import gar.model.RuleEffects;
import gar.model.State;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.WindowType;
import gar.model.WorkspaceId;
import gar.ops.window.Manage;
import gar.regex.SafeRegex;
import gar.rules.WindowMatch;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code [class="…"]} before a command, which chooses its windows or containers. */
public final class Criteria {
  private static final List<String> KEYS =
      List.of(
          "all con_id id class instance title window_role window_type machine con_mark workspace floating floating_from tiling tiling_from urgent"
              .split(" ", -1));
  private static final String FOCUSED = "__focused__";
  private static final int MAX_TESTS = 20;

  /** What a command may act on: a node, or with none the whole workspace. */
  record Con(WorkspaceId workspace, @Nullable NodeRef node) {}

  private final List<BiPredicate<State, Client>> windowTests = new ArrayList<>();
  private @Nullable String conId;
  private @Nullable Predicate<String> mark;
  private boolean isAboutUrgency;

  /** Reads from after the opening bracket up to the closing one. */
  Criteria(Tokenizer in) {
    for (int count = 0; !in.take(']'); count++) {
      String key = in.word().toLowerCase(Locale.ROOT);
      if (key.isEmpty() || count == MAX_TESTS) {
        throw new CommandException(
            "Criteria are up to " + MAX_TESTS + " of key=value, and end with ]");
      }
      add(key, in.take('=') ? in.word() : "");
    }
  }

  /** Reads criteria with their brackets, which must choose something. */
  public static Criteria parse(Tokenizer in) {
    if (!in.take('[')) {
      throw in.expected("criteria in brackets");
    }
    Criteria criteria = new Criteria(in);
    if (criteria.isEmpty()) {
      throw new CommandException("The criteria are empty; [all] matches every window");
    }
    return criteria;
  }

  /** The same for a text that holds nothing else. */
  public static Criteria parse(String text) {
    Tokenizer in = new Tokenizer(text);
    Criteria criteria = parse(in);
    if (!in.isDone()) {
      throw in.expected("nothing after the criteria");
    }
    return criteria;
  }

  /** Also for a window that gar has yet to place. */
  public boolean matches(State state, WindowId window, Hints hints) {
    return matches(
        state,
        state
            .find(window)
            .map(client -> client.withHints(hints))
            .orElseGet(
                () ->
                    Client.of(
                        window,
                        hints,
                        RuleEffects.NONE,
                        WindowStates.NONE.with(WindowState.FLOATING, hints.isDialog()))));
  }

  boolean matches(State state, Client client) {
    NodeRef node = NodeRef.of(client.id());
    return (conId == null || withConId(state).filter(con -> node.equals(con.node)).isPresent())
        && hasMark(state, node)
        && windowTests.stream().allMatch(test -> test.test(state, client));
  }

  boolean isEmpty() {
    return windowTests.isEmpty() && conId == null && mark == null;
  }

  boolean isAboutUrgency() {
    return isAboutUrgency;
  }

  /** Windows come oldest first. Only an id or a mark finds a container. */
  List<Con> find(State state) {
    if (conId != null && windowTests.isEmpty()) {
      return withConId(state)
          .filter(con -> con.node == null ? mark == null : hasMark(state, con.node))
          .stream()
          .toList();
    }
    Stream<NodeRef> windows =
        state.byAge().stream().filter(id -> matches(state, state.client(id))).map(NodeRef::of);
    Stream<NodeRef> containers =
        state.links().containerMarks().values().stream()
            .distinct()
            .sorted()
            .map(NodeRef::ofContainer)
            .filter(node -> windowTests.isEmpty() && hasMark(state, node));
    return Stream.concat(containers, windows).flatMap(node -> conOf(state, node).stream()).toList();
  }

  private boolean hasMark(State state, NodeRef node) {
    return mark == null || node.marks(state).stream().anyMatch(mark);
  }

  private Optional<Con> withConId(State state) {
    if (FOCUSED.equals(conId)) {
      return Optional.of(new Con(state.current().id(), NodeRef.focused(state).orElse(null)));
    }
    long id = number("con_id", requireNonNull(conId));
    return ConIds.node(state, id)
        .flatMap(node -> conOf(state, node))
        .or(() -> ConIds.workspace(state, id).map(workspace -> new Con(workspace.id(), null)));
  }

  private static Optional<Con> conOf(State state, NodeRef node) {
    return node.workspace(state).map(workspace -> new Con(workspace.id(), node));
  }

  private void add(String key, String value) {
    switch (key) {
      case "con_id" -> conId = value.equals(FOCUSED) ? value : "" + number(key, value);
      case "con_mark" -> mark = SafeRegex.strict(value);
      default -> windowTests.add(test(key, value));
    }
    isAboutUrgency |= key.equals("urgent");
  }

  private static BiPredicate<State, Client> test(String key, String value) {
    return switch (key) {
      case "all" -> (state, client) -> true;
      case "id" -> {
        long id = value.equals(FOCUSED) ? -1 : number(key, value);
        yield (state, client) -> id < 0 ? state.hasFocus(client.id()) : client.id().value() == id;
      }
      case "class", "instance", "title", "window_role", "machine" ->
          text(value, requireNonNull(WindowMatch.I3_FIELDS.get(key)));
      case "window_type" -> {
        WindowType type = ValueType.oneOf(WindowType.values()).parse(key, value);
        yield (state, client) -> client.hints().type() == type;
      }
      case "workspace" -> workspace(value);
      case "floating", "tiling" -> (state, client) -> client.isFloating() == key.equals("floating");
      case "floating_from", "tiling_from" -> {
        boolean byUser = ValueType.oneOf("auto", "user").parse(key, value).equals("user");
        yield (state, client) ->
            client.isFloating() == key.startsWith("floating") && isPlacedByUser(client) == byUser;
      }
      case "urgent" -> urgent(value);
      default -> throw CommandException.notAmong("criterion", key, KEYS);
    };
  }

  public static boolean isPlacedByUser(Client client) {
    return client.rules().find(RuleAction.FLOATING).isPresent()
        || client.isFloating() == Manage.reasonsToFloat(client).isEmpty();
  }

  private static BiPredicate<State, Client> text(String pattern, Function<Hints, String> field) {
    if (pattern.equals(FOCUSED)) {
      return (state, client) ->
          state
              .focused()
              .filter(focused -> field.apply(focused.hints()).equals(field.apply(client.hints())))
              .isPresent();
    }
    Predicate<String> found = SafeRegex.strict(pattern);
    return (state, client) -> found.test(field.apply(client.hints()));
  }

  private static BiPredicate<State, Client> workspace(String pattern) {
    Predicate<String> found = SafeRegex.strict(pattern);
    return (state, client) -> {
      String name =
          I3Workspaces.isInScratchpad(state, client)
              ? I3Workspaces.SCRATCH
              : NodeRef.of(client.id()).workspace(state).orElse(state.current()).name();
      return pattern.equals(FOCUSED) ? name.equals(state.current().name()) : found.test(name);
    };
  }

  private static BiPredicate<State, Client> urgent(String which) {
    boolean oldest = which.equalsIgnoreCase("oldest") || which.equalsIgnoreCase("first");
    return (state, client) ->
        client.isUrgent()
            && (which.isEmpty()
                || state.clients().stream()
                    .noneMatch(
                        other ->
                            other.isUrgent()
                                && (oldest
                                    ? other.urgentAt() < client.urgentAt()
                                    : other.urgentAt() > client.urgentAt())));
  }

  static long number(String key, String value) {
    try {
      return Math.abs(Long.decode(value));
    } catch (NumberFormatException e) {
      throw CommandException.expected(key, "a number", value);
    }
  }
}
