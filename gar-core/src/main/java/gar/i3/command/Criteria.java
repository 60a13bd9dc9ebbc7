package gar.i3.command;

import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.i3.ConIds;
import gar.i3.I3Workspaces;
import gar.model.Nodes;
import gar.model.State;
import gar.model.WorkspaceId;
import gar.regex.SafeRegex;
import gar.rules.WindowField;
import gar.rules.WindowMatch;
import gar.tree.ContainerId;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  /**
   * What a command may act on: a node, or a workspace that has no tile, whose {@code node} is null.
   */
  record Con(WorkspaceId workspace, @Nullable NodeRef node) {}

  private final List<WindowMatch.Condition> windowTests = new ArrayList<>();
  private @Nullable String conId;
  private @Nullable Predicate<String> mark;
  private boolean isAboutUrgency;
  private final List<String> written = new ArrayList<>();

  /** Reads from after the opening bracket up to the closing one. */
  Criteria(Tokenizer in) {
    for (int count = 0; !in.take(']'); count++) {
      String key = in.takeStart(KEYS.toArray(String[]::new));
      if (key.isEmpty() && !in.peekWord().isEmpty()) {
        throw CommandException.notAmong("criterion", in.peekWord().split("=", -1)[0], KEYS);
      }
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

  /** Parses a text that holds criteria and nothing else. */
  public static Criteria parse(String text) {
    Tokenizer in = new Tokenizer(text);
    Criteria criteria = parse(in);
    if (!in.isDone()) {
      throw in.expected("nothing after the criteria");
    }
    return criteria;
  }

  /** Gives the windows that the criteria are for. */
  public WindowMatch match() {
    WindowMatch.Condition named =
        (state, client) ->
            (conId == null
                    || withConId(state).filter(con -> client.id().equals(con.node)).isPresent())
                && hasMark(state, client.id());
    return new WindowMatch(List.copyOf(written), Lists.inserting(windowTests, 0, named));
  }

  boolean isEmpty() {
    return windowTests.isEmpty() && conId == null && mark == null;
  }

  public boolean isAboutUrgency() {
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
    WindowMatch match = match();
    Stream<WindowId> windows =
        state.byAge().stream().filter(id -> match.matches(state, state.client(id)));
    Stream<NodeRef> containers =
        state.links().marks().values().stream()
            .filter(
                node ->
                    node instanceof ContainerId
                        && windowTests.isEmpty()
                        && hasMark(state, node)
                        && Nodes.exists(state, node))
            .distinct()
            .sorted(Comparator.comparingInt(NodeRef::value));
    return Stream.concat(containers, windows).map(node -> conOf(state, node)).toList();
  }

  private boolean hasMark(State state, NodeRef node) {
    return mark == null || Lists.any(state.links().marksOf(node), mark);
  }

  private Optional<Con> withConId(State state) {
    if (FOCUSED.equals(conId)) {
      return Optional.of(new Con(state.current().id(), Nodes.focused(state).orElse(null)));
    }
    long id = number("con_id", requireNonNull(conId));
    return ConIds.node(state, id)
        .map(node -> conOf(state, node))
        .or(
            () ->
                ConIds.workspace(state, id)
                    .map(
                        workspace ->
                            new Con(
                                workspace.id(),
                                workspace.tiling().isEmpty() ? null : workspace.root().ref())));
  }

  private static Con conOf(State state, NodeRef node) {
    return new Con(Nodes.workspaceOf(state, node).id(), node);
  }

  private void add(String key, String value) {
    switch (key) {
      case "con_id" -> conId = value.equals(FOCUSED) ? value : "" + number(key, value);
      case "con_mark" -> mark = SafeRegex.strict(value);
      default -> windowTests.add(test(key, value));
    }
    written.add(key + "=" + value);
    isAboutUrgency |= key.equals("urgent");
  }

  private static WindowMatch.Condition test(String key, String value) {
    return switch (key) {
      case "all" -> (state, client) -> true;
      case "id" -> {
        long id = value.equals(FOCUSED) ? -1 : number(key, value);
        yield (state, client) -> id < 0 ? state.hasFocus(client.id()) : client.id().value() == id;
      }
      case "class", "instance", "title", "window_role", "machine" ->
          text(value, WindowField.ofI3(key).orElseThrow());
      case "window_type" -> {
        WindowMatch.Condition isOfType = WindowMatch.type(key, value);
        yield (state, client) -> client.hints().namesType() && isOfType.holds(state, client);
      }
      case "workspace" -> workspace(value);
      case "floating", "tiling" -> (state, client) -> client.isFloating() == key.equals("floating");
      case "floating_from", "tiling_from" -> {
        boolean byUser = ValueType.oneOf("auto", "user").parse(key, value).equals("user");
        yield (state, client) ->
            client.isFloating() == key.startsWith("floating") && client.isPlacedByUser() == byUser;
      }
      case "urgent" -> urgent(value);
      default -> throw CommandException.notAmong("criterion", key, KEYS);
    };
  }

  private static WindowMatch.Condition text(String pattern, WindowField field) {
    if (pattern.equals(FOCUSED)) {
      return (state, client) ->
          state
              .focused()
              .filter(focused -> field.of(focused.hints()).equals(field.of(client.hints())))
              .isPresent();
    }
    return WindowMatch.text(field, SafeRegex.strict(pattern));
  }

  private static WindowMatch.Condition workspace(String pattern) {
    Predicate<String> found = SafeRegex.strict(pattern);
    return (state, client) -> {
      String name =
          I3Workspaces.isInScratchpad(state, client)
              ? I3Workspaces.SCRATCH
              : (Nodes.exists(state, client.id())
                      ? state.workspaceOf(client.id())
                      : state.current())
                  .name();
      return pattern.equals(FOCUSED) ? name.equals(state.current().name()) : found.test(name);
    };
  }

  private static WindowMatch.Condition urgent(String which) {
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
      throw new CommandException("Invalid match: invalid " + key);
    }
  }
}
