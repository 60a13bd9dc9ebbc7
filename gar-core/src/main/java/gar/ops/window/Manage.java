package gar.ops.window;

import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.Client;
import gar.model.Hints;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.Stamps;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceRef;
import gar.ops.arrange.SendToWorkspace;
import gar.ops.arrange.Strips;
import gar.ops.floating.FloatPlacement;
import gar.ops.floating.Floats;
import gar.ops.floating.GeometryRequest;
import gar.ops.floating.Scratchpads;
import gar.ops.focus.Focus;
import gar.ops.focus.FocusPolicy;
import gar.ops.membership.Insertion;
import gar.ops.membership.LayoutRestore;
import gar.ops.membership.Swallowing;
import gar.ops.workspace.DynamicWorkspaces;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.placement.WorkArea;
import gar.scene.SceneBuilder;
import gar.tree.Leaf;
import gar.tree.WindowId;
import java.util.Objects;
import java.util.Optional;

/** Places a new window, follows its changes, and tidies up when it closes. */
public final class Manage {
  private Manage() {}

  public static State manage(State before, NewWindow window) {
    WorkspaceRef startedOn = window.startedOn();
    State state =
        DynamicWorkspaces.ensureForRule(
            startedOn == null ? before : DynamicWorkspaces.revive(before, startedOn),
            window.client().rules());
    Client client = withRules(window.client());
    WindowId id = client.id();
    Optional<Workspace> ruled =
        WorkspaceChoice.byRule(state, client, client.rules())
            .filter(any -> !LayoutRestore.hasPlaceFromI3(state, client));
    Optional<Client> terminal =
        ruled.isPresent()
            ? Optional.empty()
            : Swallowing.terminalFor(state, client, window.ancestors());
    Workspace workspace =
        ruled
            .or(() -> terminal.map(host -> state.workspaceOf(host.id())))
            .or(() -> LayoutRestore.waitingFor(state, client))
            .orElseGet(() -> WorkspaceChoice.byHints(state, window, client));
    State next = state.with(workspace.with(client)).withByAge(Lists.with(state.byAge(), id));
    if (client.isFloating()) {
      Rect asked = window.asked();
      boolean hasMoved =
          state.get(Setting.FLOATS_PLACE_THEMSELVES)
              && (asked.x() != 0 || asked.y() != 0)
              && state.monitorOf(workspace).area().contains(asked.centre());
      next =
          floatAt(
              next,
              id,
              asked,
              window.positioned() || hasMoved,
              window.origin() == NewWindow.Origin.ADOPTED);
    } else if (terminal.isPresent()) {
      next = Swallowing.swallow(next, terminal.get(), id);
    } else {
      Workspace home = next.workspace(workspace.id());
      State joined = next;
      next =
          next.with(
              LayoutRestore.fill(next, home, client)
                  .or(() -> LayoutRestore.besidePlaces(joined, home, id))
                  .orElseGet(() -> Insertion.insert(joined, home, new Leaf(id))));
    }
    next = StateToggles.toNamedMonitors(next, id);
    next = withMark(next, id, client.rules());
    next =
        state.get(Setting.POPUP_DURING_FULLSCREEN) == Setting.Popups.LEAVE_FULLSCREEN
            ? withoutFullscreenParent(next, client)
            : next;
    return client.rules().find(RuleAction.SCRATCHPAD).isPresent()
        ? toScratchpad(FocusPolicy.keepFocusOf(workspace, next), id, client.rules())
        : FocusPolicy.opened(state, next, window, ruled.isPresent());
  }

  /** Takes note of what an application now says. A float keeps to its new size hints. */
  public static State updateHints(State state, WindowId window, Hints said) {
    Client client = state.client(window);
    Hints hints = said.withFirstGeometry(client.hints().firstGeometry());
    State next = hints.equals(client.hints()) ? state : state.with(client.withHints(hints));
    if (!Objects.equals(hints.fullscreenArea(), client.hints().fullscreenArea())) {
      next = StateToggles.toNamedMonitors(next, window);
    }
    if (!hints.title().equals(client.hints().title())
        && LayoutRestore.waitingFor(state, client).isEmpty()) {
      next = toWaitingPlace(next, window);
    }
    return hints.size().equals(client.hints().size())
        ? next
        : new GeometryRequest(null, null, null, null, 0).applyTo(next, window);
  }

  /**
   * Applies the rules that match a window only now.
   *
   * @param firstClass whether it has only now set its class, and so may fill a place of a saved
   *     layout
   */
  public static State applyLateRules(
      State state, WindowId window, RuleEffects rules, boolean firstClass) {
    Client client = state.client(window);
    State next = state.with(client.withRules(client.rules().then(rules)));
    next = Floats.set(next, window, rules.get(RuleAction.FLOATING, client.isFloating()));
    if (client.floatGeometry() == null && next.client(window).isFloating()) {
      // The window floats as it would have if the rule had matched in time, and not as its tile.
      next = floatAt(next, window, client.hints().firstGeometry(), false, false);
    }
    next =
        StateToggles.request(
            next,
            window,
            WindowState.FULLSCREEN,
            rules.get(RuleAction.FULLSCREEN, client.isFullscreen()));
    next =
        StateToggles.set(
            next, window, WindowState.STICKY, rules.get(RuleAction.STICKY, client.isSticky()));
    next = DynamicWorkspaces.ensureForRule(next, rules);
    Optional<Workspace> target = WorkspaceChoice.byRule(next, next.client(window), rules);
    if (firstClass && target.isEmpty()) {
      target = LayoutRestore.waitingFor(next, next.client(window));
    }
    if (target.isPresent()) {
      next = SendToWorkspace.moveKeepingFocus(next, window, target.get().id());
      next =
          firstClass
              ? LayoutRestore.fill(next, next.workspaceOf(window), next.client(window))
                  .map(next::with)
                  .orElse(next)
              : next;
      next = FocusPolicy.urgentIfOutOfSight(next, window);
    }
    next =
        StateToggles.set(
            next,
            window,
            WindowState.ABOVE,
            rules.get(RuleAction.ABOVE, client.is(WindowState.ABOVE)));
    next =
        rules.find(RuleAction.COLUMN_WIDTH).isPresent()
            ? Strips.setWidth(next, window, rules.find(RuleAction.COLUMN_WIDTH))
            : next;
    next =
        withMark(
            next.client(window).isFloating()
                ? FloatPlacement.placeByRules(next, window, rules)
                : next,
            window,
            rules);
    return toScratchpad(next, window, rules);
  }

  /** Moves a tile into the empty place that its new title asks for, if there is one. */
  private static State toWaitingPlace(State state, WindowId window) {
    return LayoutRestore.waitingFor(state, state.client(window))
        .map(
            target -> {
              State moved =
                  LayoutRestore.forget(
                      SendToWorkspace.moveKeepingFocus(state, window, target.id()), window);
              return LayoutRestore.fill(moved, moved.workspaceOf(window), moved.client(window))
                  .map(moved::with)
                  .orElse(moved);
            })
        .orElse(state);
  }

  private static State withoutFullscreenParent(State state, Client dialog) {
    return Transients.parentOf(state, dialog)
        .filter(parent -> dialog.isFloating())
        .map(parent -> StateToggles.set(state, parent.id(), WindowState.FULLSCREEN, false))
        .orElse(state);
  }

  private static State withMark(State state, WindowId window, RuleEffects rules) {
    return rules
        .find(RuleAction.MARK)
        .map(mark -> state.with(state.links().withMark(mark, window)))
        .orElse(state);
  }

  /** Hides a window if the rules name a scratchpad, and goes to it if they give it the focus. */
  private static State toScratchpad(State state, WindowId window, RuleEffects rules) {
    State next =
        rules
            .find(RuleAction.SCRATCHPAD)
            .map(name -> Scratchpads.put(state, window, name))
            .orElse(state);
    return rules.get(RuleAction.FOCUS, false) ? Focus.on(next, window) : next;
  }

  public static State unmanage(State state, WindowId window) {
    Optional<Client> client = state.find(window);
    if (client.isEmpty()) {
      return state.screen().findDock(window).isPresent()
          ? state.with(state.screen().withoutDock(window))
          : state;
    }
    State next = Floats.beforeClosing(Swallowing.release(state, client.get()), window);
    // X gives the id to the next window, which must inherit nothing.
    next = LayoutRestore.forget(next, window).with(next.history().replacing(window, null));
    WindowLinks links =
        next.links() == WindowLinks.NONE ? WindowLinks.NONE : next.links().without(window);
    return next.with(next.workspaceOf(window).without(window))
        .withByAge(Lists.filter(next.byAge(), id -> !id.equals(window)))
        .with(next.focusHistory().without(window))
        .with(links);
  }

  private static Client withRules(Client client) {
    RuleEffects rules = client.rules();
    boolean floating =
        rules.find(RuleAction.SCRATCHPAD).isPresent()
            || rules.get(RuleAction.FLOATING, !client.reasonsToFloat().isEmpty());
    Client ruled =
        client
            .with(WindowState.FLOATING, floating)
            .with(WindowState.FULLSCREEN, rules.get(RuleAction.FULLSCREEN, client.isFullscreen()))
            .with(WindowState.ABOVE, rules.get(RuleAction.ABOVE, client.is(WindowState.ABOVE)))
            .with(WindowState.STICKY, rules.get(RuleAction.STICKY, client.isSticky()));
    // Browsers start maximized if they ended so, and would cover every other tile.
    return floating ? ruled : ruled.unmaximized().with(WindowState.HIDDEN, false);
  }

  /**
   * Gives a float its first place.
   *
   * @param positioned whether it means the position in {@code asked}, and not only the size
   */
  private static State floatAt(
      State state, WindowId id, Rect asked, boolean positioned, boolean adopted) {
    Client client = state.client(id);
    SizeHints hints = client.hints().size();
    Workspace workspace = state.workspaceOf(id);
    FloatPlacement.Geometry ruled = FloatPlacement.byRules(state, id, client.rules());
    int width = ruled.find(Parameter.WIDTH).orElse(asked.width());
    int height = ruled.find(Parameter.HEIGHT).orElse(asked.height());
    Rect place = FloatPlacement.limited(state, hints.fit(asked.sized(width, height)));
    if (positioned || adopted || !client.hints().struts().isEmpty()) {
      // An adopted window stays exactly where the user sees it.
      Point shift =
          FrameExtents.of(state, client).shift(adopted ? SizeHints.STATIC : hints.gravity());
      place = place.at(place.x() + shift.x(), place.y() + shift.y());
    } else {
      Optional<Rect> parent =
          Transients.parentOf(workspace, client)
              .filter(found -> !found.isHidden() && !found.id().equals(id))
              .map(found -> SceneBuilder.of(state, found.id()).frameInView());
      place =
          FloatLayout.centred(state, client, place, parent.orElse(WorkArea.of(state, workspace)));
    }
    // A large window may overlap another monitor more than the one that it opens on.
    Monitor under =
        positioned || adopted ? state.screen().monitorAt(place) : state.monitorOf(workspace);
    Workspace there = state.isOn(workspace, under) ? workspace : state.shownOn(under);
    State placed =
        FloatPlacement.placeOn(
            state,
            client,
            adopted ? place : FloatLayout.shrunkToFit(state, there, client, place),
            under.area());
    return Stamps.raise(FloatPlacement.placeByRules(placed, id, client.rules()), id);
  }
}
