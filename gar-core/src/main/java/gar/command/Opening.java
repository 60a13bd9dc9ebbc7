package gar.command;

import gar.catalogue.Parameter;
import gar.catalogue.RuleAction;
import gar.catalogue.Words;
import gar.layout.Looks;
import gar.layout.Trim;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.Point;
import gar.model.Rect;
import gar.model.SizeHints;
import gar.model.State;
import gar.model.Tags;
import gar.model.Verdict;
import gar.model.WindowId;
import gar.model.WindowType;
import gar.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a new window goes, and what a closed one leaves. */
public final class Opening {
  private Opening() {}

  public static State open(State state, Arrival arrival) {
    Client client = withRules(arrival.client());
    WindowId id = client.id();
    Optional<Workspace> ruled = ruledWorkspace(state, client.verdict());
    Optional<Client> terminal =
        ruled.isPresent()
            ? Optional.empty()
            : Swallowing.terminalFor(state, client, arrival.ancestors());
    Workspace workspace =
        ruled
            .or(() -> terminal.map(host -> state.workspaceOf(host.id())))
            .or(() -> Blueprints.waitingFor(state, client))
            .orElseGet(() -> chosenWorkspace(state, arrival, client));
    boolean wantsFocus =
        client
                .verdict()
                .find(RuleAction.FOCUS)
                .orElse(arrival.manner() != Arrival.Manner.QUIET && client.hints().takesInput())
            && client.canFocus();
    boolean goesThere =
        wantsFocus
            && (client.verdict().find(RuleAction.FOCUS).isPresent()
                || workspace.index() == state.current().index()
                || (ruled.isEmpty()
                    && arrival.desktop().isEmpty()
                    && state.isShown(workspace)
                    && arrival.manner() == Arrival.Manner.NEW));
    // Elsewhere, it waits to have the focus when the user comes.
    long used = wantsFocus && !goesThere ? workspace.focus().map(Client::used).orElse(0L) : 0;

    State next =
        state.with(workspace.with(client.withUsed(used))).withByAge(Lists.with(state.byAge(), id));
    if (client.is(Flag.FLOATING)) {
      next = floatAt(next, arrival);
    } else if (terminal.isPresent()) {
      next = Swallowing.swallow(next, terminal.get(), id);
    } else {
      next = next.with(Blueprints.seat(next, next.workspaces().get(workspace.index()), client));
    }
    return goesThere ? Focus.on(next, id) : next;
  }

  /** Takes note of what an application now says. A float keeps to its new size hints. */
  public static State rehint(State state, WindowId window, Hints hints) {
    Client client = state.client(window);
    State next = hints.equals(client.hints()) ? state : state.with(client.withHints(hints));
    return hints.size().equals(client.hints().size())
        ? next
        : new Reshape(null, null, null, null, 0).applyTo(next, window);
  }

  /** Applies the rules once more, for a window that has only now said what it is. */
  public static State judgeAgain(State state, WindowId window, Verdict verdict) {
    Client client = state.client(window).withVerdict(verdict);
    State next =
        Floats.set(
            state.with(client),
            window,
            verdict.find(RuleAction.FLOATING).orElse(client.is(Flag.FLOATING)));
    next =
        WindowStates.set(
            next,
            window,
            Flag.FULLSCREEN,
            verdict.find(RuleAction.FULLSCREEN).orElse(client.is(Flag.FULLSCREEN)));
    next =
        WindowStates.set(
            next,
            window,
            Flag.STICKY,
            verdict.find(RuleAction.STICKY).orElse(client.is(Flag.STICKY)));
    Optional<Workspace> target =
        ruledWorkspace(state, verdict).or(() -> Blueprints.waitingFor(state, client));
    if (target.isPresent()) {
      next = Moves.put(next, window, target.get().index());
      next = next.with(Blueprints.fill(next, next.workspaceOf(window), next.client(window)));
    }
    next =
        next.client(window).is(Flag.FLOATING)
            ? Floats.setGeometry(next, window, verdict::find)
            : next;
    return verdict.find(RuleAction.FOCUS).orElse(false) ? Focus.on(next, window) : next;
  }

  public static State close(State state, WindowId window) {
    Optional<Client> client = state.find(window);
    if (client.isEmpty()) {
      return state.screen().findDock(window).isPresent()
          ? state.with(state.screen().withoutDock(window))
          : state;
    }
    State next = Swallowing.release(state, client.get());
    // X gives the id to the next window, which must inherit nothing.
    next = Blueprints.forget(next, window).with(next.history().replacing(window, null));
    Tags tags = next.tags() == Tags.NONE ? Tags.NONE : next.tags().without(window);
    return next.with(next.workspaceOf(window).without(window))
        .withByAge(Lists.filter(next.byAge(), id -> !id.equals(window)))
        .with(tags);
  }

  /** Each hint that makes a window float by itself. */
  public static List<String> reasonsToFloat(Client client) {
    Hints hints = client.hints();
    List<String> reasons = new ArrayList<>();
    if (hints.type() != WindowType.NORMAL) {
      reasons.add("its type is " + Words.of(hints.type()));
    }
    if (hints.parent() != null) {
      reasons.add("it is transient for window " + hints.parent());
    }
    if (client.is(Flag.MODAL)) {
      reasons.add("it is modal");
    }
    if (hints.size().isFixed()) {
      reasons.add("its minimum size is its maximum");
    }
    return reasons;
  }

  /** A size, with the corner that puts its frame in the middle of an area. */
  static Rect centred(State state, Client client, Rect size, Rect area) {
    Rect free = WorkArea.of(state, state.screen().monitorAt(area));
    return Trim.of(state, client)
        .around(size)
        .centredOn(area)
        .pushedInto(free)
        .sized(size.width(), size.height());
  }

  private static Client withRules(Client client) {
    Verdict rules = client.verdict();
    boolean floating = rules.find(RuleAction.FLOATING).orElse(!reasonsToFloat(client).isEmpty());
    Client ruled =
        client
            .with(Flag.FLOATING, floating)
            .with(
                Flag.FULLSCREEN,
                rules.find(RuleAction.FULLSCREEN).orElse(client.is(Flag.FULLSCREEN)))
            .with(Flag.STICKY, rules.find(RuleAction.STICKY).orElse(client.is(Flag.STICKY)));
    // Browsers start maximized if they ended so, and would cover every other tile.
    return floating ? ruled : Floats.restored(ruled).with(Flag.HIDDEN, false);
  }

  private static Optional<Workspace> ruledWorkspace(State state, Verdict rules) {
    return rules
        .find(RuleAction.WORKSPACE)
        .flatMap(wanted -> Workspaces.find(state.workspaces(), wanted))
        .or(() -> rules.find(RuleAction.MONITOR).flatMap(state.screen()::find).map(state::shownOn));
  }

  private static Workspace chosenWorkspace(State state, Arrival arrival, Client client) {
    Optional<Client> parent = parentOf(state, client);
    int desktop = arrival.desktop().orElse(-1);
    boolean adopted = arrival.manner() == Arrival.Manner.ADOPTED;
    boolean placed =
        client.is(Flag.FLOATING)
            && arrival.positioned()
            && arrival.asked().intersection(state.screen().root()).area() > 0;
    Workspace underIt =
        placed ? state.shownOn(state.screen().monitorAt(arrival.asked())) : state.current();
    if (parent.isPresent() && !(adopted && desktop >= 0)) {
      Workspace parents = state.workspaceOf(parent.get().id());
      return placed && state.isShown(parents) ? underIt : parents;
    } else if (desktop >= 0 && desktop < state.workspaces().size()) {
      return state.workspaces().get(desktop);
    } else if (adopted) {
      return state.workspacesOn(state.screen().monitorAt(arrival.asked())).get(0);
    }
    return underIt;
  }

  private static Optional<Client> parentOf(State state, Client client) {
    return Optional.ofNullable(client.hints().parent())
        .flatMap(state::find)
        .filter(parent -> !parent.is(Flag.HIDDEN));
  }

  private static State floatAt(State state, Arrival arrival) {
    WindowId id = arrival.client().id();
    Client client = state.client(id);
    SizeHints hints = client.hints().size();
    Workspace workspace = state.workspaceOf(id);
    Rect size =
        hints.fit(
            arrival
                .asked()
                .sized(
                    client.verdict().find(Parameter.WIDTH).orElse(arrival.asked().width()),
                    client.verdict().find(Parameter.HEIGHT).orElse(arrival.asked().height())));
    Rect place;
    if (arrival.positioned() || arrival.manner() == Arrival.Manner.ADOPTED) {
      // An adopted window stays exactly where the user sees it.
      Point shift =
          Trim.of(state, client)
              .shift(
                  arrival.manner() == Arrival.Manner.ADOPTED ? SizeHints.STATIC : hints.gravity());
      place = size.at(size.x() + shift.x(), size.y() + shift.y());
    } else {
      Optional<Rect> parent =
          parentOf(state, client)
              .filter(found -> workspace.find(found.id()).isPresent() && !found.id().equals(id))
              .map(found -> Looks.of(state, found.id()).frame());
      place = centred(state, client, size, parent.orElse(WorkArea.of(state, workspace)));
    }
    State placed = Floats.placeOn(state, client, place, state.screen().monitorAt(place).area());
    return Floats.raise(Floats.setGeometry(placed, id, client.verdict()::find), id);
  }
}
