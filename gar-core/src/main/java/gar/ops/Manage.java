package gar.ops;

import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.layout.FrameExtents;
import gar.layout.WorkArea;
import gar.model.Client;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.Point;
import gar.model.Rect;
import gar.model.RuleEffects;
import gar.model.SizeHints;
import gar.model.Stamps;
import gar.model.State;
import gar.model.WindowId;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.model.Workspace;
import gar.scene.SceneBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a new window goes, and what a closed one leaves. */
public final class Manage {
  private Manage() {}

  public static State manage(State state, NewWindow window) {
    Client client = withRules(window.client());
    WindowId id = client.id();
    Optional<Workspace> ruled = ruledWorkspace(state, client.rules());
    Optional<Client> terminal =
        ruled.isPresent()
            ? Optional.empty()
            : Swallowing.terminalFor(state, client, window.ancestors());
    Workspace workspace =
        ruled
            .or(() -> terminal.map(host -> state.workspaceOf(host.id())))
            .or(() -> LayoutRestore.waitingFor(state, client))
            .orElseGet(() -> chosenWorkspace(state, window, client));
    boolean wantsFocus =
        client
                .rules()
                .get(
                    RuleAction.FOCUS,
                    window.origin() != NewWindow.Origin.QUIET && client.hints().takesInput())
            && client.canFocus();
    boolean goesThere =
        wantsFocus
            && (client.rules().find(RuleAction.FOCUS).isPresent()
                || workspace.index() == state.current().index()
                || (ruled.isEmpty()
                    && window.desktop().isEmpty()
                    && state.isShown(workspace)
                    && window.origin() == NewWindow.Origin.NEW));
    // Elsewhere, it waits to have the focus when the user comes.
    long used = wantsFocus && !goesThere ? workspace.focus().map(Client::focusedAt).orElse(0L) : 0;

    State next =
        state
            .with(workspace.with(client.withFocusedAt(used)))
            .withByAge(Lists.with(state.byAge(), id));
    if (client.isFloating()) {
      next = floatAt(next, window);
    } else if (terminal.isPresent()) {
      next = Swallowing.swallow(next, terminal.get(), id);
    } else {
      next = next.with(LayoutRestore.place(next, next.workspace(workspace.index()), client));
    }
    return goesThere ? Focus.on(next, id) : next;
  }

  /** Takes note of what an application now says. A float keeps to its new size hints. */
  public static State updateHints(State state, WindowId window, Hints hints) {
    Client client = state.client(window);
    State next = hints.equals(client.hints()) ? state : state.with(client.withHints(hints));
    return hints.size().equals(client.hints().size())
        ? next
        : new GeometryRequest(null, null, null, null, 0).applyTo(next, window);
  }

  /** Applies the rules once more, for a window that has only now said what it is. */
  public static State reapplyRules(State state, WindowId window, RuleEffects rules) {
    Client client = state.client(window).withRules(rules);
    State next =
        Floats.set(state.with(client), window, rules.get(RuleAction.FLOATING, client.isFloating()));
    boolean fullscreen = rules.get(RuleAction.FULLSCREEN, client.isFullscreen());
    next = StateToggles.set(next, window, WindowState.FULLSCREEN, fullscreen);
    next =
        StateToggles.set(
            next, window, WindowState.STICKY, rules.get(RuleAction.STICKY, client.isSticky()));
    Optional<Workspace> target =
        ruledWorkspace(state, rules).or(() -> LayoutRestore.waitingFor(state, client));
    if (target.isPresent()) {
      next = Moves.put(next, window, target.get().index());
      next = next.with(LayoutRestore.fill(next, next.workspaceOf(window), next.client(window)));
    }
    next = next.client(window).isFloating() ? Floats.setGeometry(next, window, rules::find) : next;
    return rules.get(RuleAction.FOCUS, false) ? Focus.on(next, window) : next;
  }

  public static State unmanage(State state, WindowId window) {
    Optional<Client> client = state.find(window);
    if (client.isEmpty()) {
      return state.screen().findDock(window).isPresent()
          ? state.with(state.screen().withoutDock(window))
          : state;
    }
    State next = Swallowing.release(state, client.get());
    // X gives the id to the next window, which must inherit nothing.
    next = LayoutRestore.forget(next, window).with(next.history().replacing(window, null));
    WindowLinks tags =
        next.links() == WindowLinks.NONE ? WindowLinks.NONE : next.links().without(window);
    return next.with(next.workspaceOf(window).without(window))
        .withByAge(Lists.filter(next.byAge(), id -> !id.equals(window)))
        .with(tags);
  }

  /** Each hint that makes a window float by itself. */
  public static List<String> reasonsToFloat(Client client) {
    Hints hints = client.hints();
    List<String> reasons = new ArrayList<>();
    if (hints.type() != WindowType.NORMAL) {
      reasons.add("its type is " + EnumNames.of(hints.type()));
    }
    if (hints.parent() != null) {
      reasons.add("it is transient for window " + hints.parent());
    }
    if (client.is(WindowState.MODAL)) {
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
    return FrameExtents.of(state, client)
        .around(size)
        .centredOn(area)
        .pushedInto(free)
        .sized(size.width(), size.height());
  }

  private static Client withRules(Client client) {
    RuleEffects rules = client.rules();
    boolean floating = rules.get(RuleAction.FLOATING, !reasonsToFloat(client).isEmpty());
    Client ruled =
        client
            .with(WindowState.FLOATING, floating)
            .with(WindowState.FULLSCREEN, rules.get(RuleAction.FULLSCREEN, client.isFullscreen()))
            .with(WindowState.STICKY, rules.get(RuleAction.STICKY, client.isSticky()));
    // Browsers start maximized if they ended so, and would cover every other tile.
    return floating ? ruled : Floats.restored(ruled).with(WindowState.HIDDEN, false);
  }

  private static Optional<Workspace> ruledWorkspace(State state, RuleEffects rules) {
    return rules
        .find(RuleAction.WORKSPACE)
        .flatMap(wanted -> Workspaces.find(state.workspaces(), wanted))
        .or(() -> rules.find(RuleAction.MONITOR).flatMap(state.screen()::find).map(state::shownOn));
  }

  private static Workspace chosenWorkspace(State state, NewWindow window, Client client) {
    Optional<Client> parent = parentOf(state, client);
    int desktop = window.desktop().orElse(-1);
    boolean adopted = window.origin() == NewWindow.Origin.ADOPTED;
    boolean placed =
        client.isFloating()
            && window.positioned()
            && window.asked().intersection(state.screen().root()).area() > 0;
    Workspace underIt =
        placed ? state.shownOn(state.screen().monitorAt(window.asked())) : state.current();
    if (parent.isPresent() && !(adopted && desktop >= 0)) {
      Workspace parents = state.workspaceOf(parent.get().id());
      return placed && state.isShown(parents) ? underIt : parents;
    } else if (desktop >= 0 && desktop < state.workspaces().size()) {
      return state.workspace(desktop);
    } else if (adopted) {
      return state.workspacesOn(state.screen().monitorAt(window.asked())).get(0);
    }
    return underIt;
  }

  private static Optional<Client> parentOf(State state, Client client) {
    return Optional.ofNullable(client.hints().parent())
        .flatMap(state::find)
        .filter(parent -> !parent.isHidden());
  }

  private static State floatAt(State state, NewWindow window) {
    WindowId id = window.client().id();
    Client client = state.client(id);
    SizeHints hints = client.hints().size();
    Workspace workspace = state.workspaceOf(id);
    Rect size =
        hints.fit(
            window
                .asked()
                .sized(
                    client.rules().get(Parameter.WIDTH, window.asked().width()),
                    client.rules().get(Parameter.HEIGHT, window.asked().height())));
    Rect place;
    if (window.positioned() || window.origin() == NewWindow.Origin.ADOPTED) {
      // An adopted window stays exactly where the user sees it.
      Point shift =
          FrameExtents.of(state, client)
              .shift(
                  window.origin() == NewWindow.Origin.ADOPTED ? SizeHints.STATIC : hints.gravity());
      place = size.at(size.x() + shift.x(), size.y() + shift.y());
    } else {
      Optional<Rect> parent =
          parentOf(state, client)
              .filter(found -> workspace.find(found.id()).isPresent() && !found.id().equals(id))
              .map(found -> SceneBuilder.of(state, found.id()).frame());
      place = centred(state, client, size, parent.orElse(WorkArea.of(state, workspace)));
    }
    State placed = Floats.placeOn(state, client, place, state.screen().monitorAt(place).area());
    return Stamps.raise(Floats.setGeometry(placed, id, client.rules()::find), id);
  }
}
