package gar.i3.command;

import gar.collect.Lists;
import gar.config.I3Settings;
import gar.model.Client;
import gar.model.Hints;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.WindowId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs each {@code for_window} once for each window, as soon as the window matches it. */
public final class ForWindowRules {
  private record Rule(Criteria criteria, String commands) {}

  /** What a window was like when it was last tried, and the rules that have run for it. */
  private static final class Seen {
    final BitSet ran = new BitSet();
    @Nullable Hints hints;
    boolean urgent;
    List<String> marks = List.of();
  }

  private final Map<WindowId, Seen> seen = new HashMap<>();
  private List<Rule> rules = List.of();
  private @Nullable State tried;

  /** Takes new rules. Those that match a window that is {@code settled} count as run for it. */
  public void load(List<I3Settings.ForWindow> loaded, State state, boolean settled) {
    rules = Lists.map(loaded, rule -> new Rule(Criteria.parse(rule.criteria()), rule.commands()));
    seen.clear();
    tried = null;
    if (settled) {
      state.clients().forEach(client -> tryRules(() -> state, client.id(), commands -> {}));
    }
  }

  /** Tries the windows that are new, or have another title, class, role, mark or urgency. */
  public void run(I3Context context) {
    State state = context.store().state();
    if (rules.isEmpty() || state == tried) {
      return;
    }
    if (tried == null || state.byAge() != tried.byAge()) {
      seen.keySet().retainAll(new HashSet<>(state.byAge()));
    }
    for (Workspace workspace : state.workspaces()) {
      if (tried == null
          || state.links() != tried.links()
          || workspace != tried.workspaceList().find(workspace.id())) {
        for (Client client : Lists.filter(workspace.clients(), each -> hasChanged(state, each))) {
          tryRules(
              context.store()::state,
              client.id(),
              commands ->
                  new CommandList("[con_id=" + client.id().value() + "] " + commands).run(context));
        }
      }
    }
    tried = state;
  }

  private boolean hasChanged(State state, Client client) {
    Seen last = seen.get(client.id());
    return last == null
        || last.hints != client.hints()
        || last.urgent != client.isUrgent()
        || !last.marks.equals(state.links().marksOf(client.id()));
  }

  /** A rule about urgency runs each time that the window turns urgent. */
  private void tryRules(Supplier<State> now, WindowId window, Consumer<String> runner) {
    Seen last = seen.computeIfAbsent(window, id -> new Seen());
    last.hints = now.get().client(window).hints();
    last.urgent = now.get().client(window).isUrgent();
    last.marks = now.get().links().marksOf(window);
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      boolean matches = rule.criteria.matches(now.get(), now.get().client(window));
      boolean hasRun = last.ran.get(i);
      last.ran.set(i, matches || (hasRun && !rule.criteria.isAboutUrgency()));
      if (matches && !hasRun) {
        runner.accept(rule.commands);
      }
    }
  }
}
