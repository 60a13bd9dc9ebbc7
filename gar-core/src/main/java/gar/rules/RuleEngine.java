package gar.rules;

import gar.collect.Lists;
import gar.model.Client;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.model.State;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.Workspace;
import gar.tree.WindowId;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when each rule acts on a window. A rule acts once, as soon as the window matches it. For
 * the event loop's thread.
 */
public final class RuleEngine {
  /**
   * Many applications name a window only after they have shown it, so for this long it still counts
   * as opening.
   */
  private static final long OPENING_NANOS = 5_000_000_000L;

  /** A window whose title changes this often is counting something. */
  private static final int MAX_RENAMINGS = 50;

  /**
   * What rules say of a window that is open already.
   *
   * @param firstClass whether the window has only now set its class
   */
  public record LateEffects(RuleEffects effects, boolean firstClass) {}

  /** The facts of a window whose change makes {@link Rule.OnMatching} rules worth trying again. */
  private record Trigger(Hints hints, boolean urgent, boolean floating, List<String> marks) {}

  /** What the engine remembers of one window. */
  private final class Seen {
    final long openedAt = clock.getAsLong();
    final Set<Rule> acted = Collections.newSetFromMap(new IdentityHashMap<>(4));
    Hints hints;
    boolean hadClass;
    int renamings;
    @Nullable Trigger tried;

    Seen(Hints hints) {
      this.hints = hints;
      this.hadClass = !hints.className().isEmpty();
    }
  }

  private final Supplier<List<Rule>> rules;
  private final Supplier<State> state;
  private final LongSupplier clock;
  private final Map<WindowId, Seen> seen = new HashMap<>();
  private @Nullable State tried;

  /**
   * The suppliers give the rules and the state as they are now, and the {@code clock} counts
   * nanoseconds.
   */
  public RuleEngine(Supplier<List<Rule>> rules, Supplier<State> state, LongSupplier clock) {
    this.rules = rules;
    this.state = state;
    this.clock = clock;
  }

  /**
   * Takes note of a config that has come into force. If the open windows are {@code settled}, the
   * commands that match them now count as run.
   */
  public void configLoaded(boolean settled) {
    tried = null;
    for (Client client : state.get().clients()) {
      seenOf(client).acted.clear();
      seenOf(client).tried = null;
      if (settled) {
        forEachDue(client.id(), rule -> {});
      }
    }
  }

  /** Gives what the rules say of a window that gar has yet to place. */
  public RuleEffects opening(WindowId window, Hints hints) {
    seen.put(window, new Seen(hints));
    Client client =
        Client.of(
            window,
            hints,
            RuleEffects.NONE,
            WindowStates.NONE.with(WindowState.FLOATING, hints.isDialog()));
    return effectsFor(client, Optional.empty());
  }

  /**
   * Gives what the rules say that match a window's new hints, if it is still opening or has only
   * now set its class.
   */
  public Optional<LateEffects> hintsChanged(WindowId window) {
    Client client = state.get().client(window);
    Seen last = seenOf(client);
    Hints before = last.hints;
    boolean firstClass = !last.hadClass && !client.hints().className().isEmpty();
    boolean renamed =
        Lists.any(
            List.of(WindowField.values()),
            field -> !field.of(before).equals(field.of(client.hints())));
    last.hints = client.hints();
    last.hadClass |= firstClass;
    if (!firstClass
        && !(renamed
            && clock.getAsLong() - last.openedAt < OPENING_NANOS
            && ++last.renamings < MAX_RENAMINGS)) {
      return Optional.empty();
    }
    RuleEffects effects = effectsFor(client, Optional.of(client.withHints(before)));
    return firstClass || !effects.sources().isEmpty()
        ? Optional.of(new LateEffects(effects, firstClass))
        : Optional.empty();
  }

  /**
   * Runs the commands that are due, for the windows that are new or have other hints, marks or
   * urgency, or have begun or ceased to float.
   */
  public void runCommands() {
    State now = state.get();
    if (seen.size() > now.byAge().size()) {
      seen.keySet().retainAll(new HashSet<>(now.byAge()));
    }
    if (now == tried || !Lists.any(rules.get(), Rule.OnMatching.class::isInstance)) {
      return;
    }
    for (Workspace workspace : now.workspaces()) {
      if (tried == null
          || now.links() != tried.links()
          || workspace != tried.workspaceList().find(workspace.id())) {
        for (Client client :
            Lists.filter(
                workspace.clients(), each -> !triggerOf(now, each).equals(seenOf(each).tried))) {
          forEachDue(client.id(), rule -> rule.commands().accept(client.id()));
        }
      }
    }
    tried = now;
  }

  /**
   * A rule that matches the window as it was {@code before} does not act, since that rule has come
   * with a later config.
   */
  private RuleEffects effectsFor(Client client, Optional<Client> before) {
    RuleEffects effects = RuleEffects.NONE;
    for (Rule rule : rules.get()) {
      if (rule instanceof Rule.OnOpening opening
          && isDue(rule, client)
          && before.filter(old -> rule.match().matches(state.get(), old)).isEmpty()) {
        RuleEffects own = opening.effects().apply(client);
        effects = opening.firstMatchWins() ? own.then(effects) : effects.then(own);
      }
    }
    return effects;
  }

  /** Each rule sees what the commands of the rules before it have done. */
  private void forEachDue(WindowId window, Consumer<Rule.OnMatching> action) {
    Client client = state.get().client(window);
    seenOf(client).tried = triggerOf(state.get(), client);
    for (Rule rule : rules.get()) {
      if (rule instanceof Rule.OnMatching matching && isDue(rule, state.get().client(window))) {
        action.accept(matching);
      }
    }
  }

  /** Says whether a rule is to act on a window now, and notes that it has. */
  private boolean isDue(Rule rule, Client client) {
    Set<Rule> acted = seenOf(client).acted;
    if (!acted.contains(rule)) {
      return rule.match().matches(state.get(), client) && acted.add(rule);
    }
    if (rule instanceof Rule.OnMatching matching
        && matching.repeats()
        && !rule.match().matches(state.get(), client)) {
      acted.remove(rule);
    }
    return false;
  }

  private Seen seenOf(Client client) {
    return seen.computeIfAbsent(client.id(), window -> new Seen(client.hints()));
  }

  private static Trigger triggerOf(State state, Client client) {
    return new Trigger(
        client.hints(), client.isUrgent(), client.isFloating(), state.links().marksOf(client.id()));
  }
}
