package gar.ops.focus;

import gar.api.RuleAction;
import gar.api.Setting;
import gar.layout.Habit;
import gar.model.Client;
import gar.model.Fullscreen;
import gar.model.HiddenWindows;
import gar.model.NewWindow;
import gar.model.Stamps;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.membership.Visibility;
import gar.placement.Tiles;
import gar.tree.WindowId;
import java.util.Optional;

/**
 * The one rule for who may take the keyboard, when the user has not named a window. One that takes
 * no input never does. Nor does another program's, while a fullscreen window is in front. A window
 * that is refused, and is out of sight, turns urgent.
 */
public final class FocusPolicy {
  private FocusPolicy() {}

  /**
   * Decides for a window that has just been placed.
   *
   * @param before the state without it
   * @param sent whether a rule chose its workspace
   */
  public static State opened(State before, State state, NewWindow window, boolean sent) {
    Client client = state.client(window.client().id());
    Workspace there = before.workspace(state.workspaceOf(client.id()).id());
    boolean isHere = state.isCurrent(there);
    boolean adopted = window.origin() == NewWindow.Origin.ADOPTED;
    boolean forced = client.rules().get(RuleAction.FOCUS, false);
    boolean expected =
        forced
            || adopted
            || (isHere && window.origin() == NewWindow.Origin.STARTED_BY_USER)
            || there
                .focus()
                .filter(last -> client.id().equals(state.links().swallowed().get(last.id())))
                .isPresent();
    boolean takesOver = client.isFullscreen() && state.get(Setting.FULLSCREEN_EXCLUSIVE);
    boolean staysBehind =
        !expected
            && !takesOver
            && ((sent || there.has(Habit.FULLSCREEN_KEEPS_FOCUS))
                ? Fullscreen.covers(there, client)
                : Fullscreen.wouldBeInterruptedBy(there, client));
    staysBehind |=
        !expected
            && state.get(Setting.FULLSCREEN_EXCLUSIVE)
            && client.hints().parent() != null
            && Fullscreen.isBehindContainer(there, client);
    boolean isIgnored =
        state.get(Setting.POPUP_DURING_FULLSCREEN) == Setting.Popups.IGNORE
            && Fullscreen.inFront(there).isPresent()
            && client.hints().parent() != null;
    boolean willing =
        !isIgnored
            && client.hints().takesInput()
            && !client.is(WindowState.BELOW)
            && window.origin() != NewWindow.Origin.QUIET;
    if (staysBehind || !client.canFocus() || !client.rules().get(RuleAction.FOCUS, willing)) {
      // As in i3, a window that waits behind a fullscreen one is the next to have the focus.
      boolean isNext =
          staysBehind && willing && client.canFocus() && there.has(Habit.FULLSCREEN_KEEPS_FOCUS);
      State behind =
          isNext
              ? Focus.touch(Focus.touch(state, client), there.focus().orElseThrow())
              : keepFocusOf(there, state);
      return adopted ? state : urgentIfOutOfSight(behind, client.id());
    }
    boolean isFree =
        !sent
            && !adopted
            && window.desktop().isEmpty()
            && window.startedOn() == null
            && state.isShown(there);
    if (forced
        || isHere
        || (isFree && !Fullscreen.wouldBeInterruptedBy(before.current(), client))) {
      return Focus.on(state, client.id());
    }
    // The window will have the focus when the user comes, and alt+Tab finds it beside the window
    // that had it.
    Workspace home = state.workspaceOf(client.id());
    State waiting =
        there
            .focus()
            .filter(last -> home.focusHistory().hasUsed(last.id()))
            .map(
                last ->
                    state
                        .with(home.with(home.focusHistory().touch(client.id())))
                        .with(state.focusHistory().placeBehind(client.id(), last.id())))
            .orElse(state);
    boolean wasLeft =
        window.origin() == NewWindow.Origin.STARTED_BY_USER && window.startedOn() != null && !sent;
    if (wasLeft) {
      return Stamps.markUrgent(waiting, client.id());
    }
    return adopted ? waiting : urgentIfOutOfSight(waiting, client.id());
  }

  /**
   * A window asks for the focus as it opens, as those of GIMP and FeatherPad do. It is refused if
   * the user has left the workspace where gar started its program.
   */
  public static State activateOnOpening(State state, WindowId window) {
    boolean mayFocus = state.get(Setting.FOCUS_ON_ACTIVATION).mayFocus();
    return mayFocus
            && !state.isCurrent(state.workspaceOf(window))
            && takesKeyboard(state.client(window))
        ? Stamps.markUrgent(state, window)
        : activate(state, window);
  }

  /** An application asks for the focus. */
  public static State activate(State state, WindowId window) {
    Client client = state.client(window);
    Workspace workspace = state.workspaceOf(window);
    boolean inSight =
        state.isShown(workspace)
            && (!client.isHidden() || HiddenWindows.isMinimized(state, client));
    boolean interrupts =
        Fullscreen.wouldBeInterruptedBy(workspace, client)
            || Fullscreen.wouldBeInterruptedBy(state.current(), client);
    if (!client.hints().takesInput()
        || (state.hasFocus(window)
            && state.get(Setting.FOCUS_ON_ACTIVATION) == Setting.Activation.URGENT)) {
      return state;
    }
    return switch (state.get(Setting.FOCUS_ON_ACTIVATION)) {
      case SMART ->
          inSight && !interrupts ? Focus.on(state, window) : Stamps.markUrgent(state, window);
      case FOCUS -> Focus.on(state, window);
      case URGENT -> Stamps.markUrgent(state, window);
      case NONE -> state;
    };
  }

  /**
   * An application maps a window again that had hidden itself. One that the user put in a
   * scratchpad stays.
   */
  public static State remapped(State state, WindowId window) {
    Client client = state.client(window);
    if (!client.isHidden() || state.links().isInScratchpadOrSwallowed(window)) {
      return state;
    }
    Workspace workspace = state.workspaceOf(window);
    boolean takes =
        state.isCurrent(workspace)
            && client.hints().takesInput()
            && !Fullscreen.wouldBeInterruptedBy(workspace, client);
    return takes
        ? Focus.on(state, window)
        : keepFocusOf(
            workspace,
            Visibility.unhide(
                state.withFocusOrder(window, order -> order.withUnused(window)), window));
  }

  /** A window raises or lowers itself. A hidden tab that raises itself has asked for the focus. */
  public static State restack(
      State state, WindowId window, Optional<WindowId> sibling, boolean above) {
    boolean asks =
        state.workspaceOf(window).isInHiddenTab(window)
            || (state.get(Setting.STRICT_ACTIVATION)
                && state.client(window).isTile()
                && sibling.isEmpty());
    return above && asks
        ? activate(state, window)
        : FloatOrder.restack(state, window, sibling, above);
  }

  /** A click also brings a column into view that the pointer alone has focused. */
  public static State clicked(State state, WindowId window) {
    Client client = state.client(window);
    if (!takesKeyboard(client)) {
      return client.isFloat() ? Stamps.raise(state, window) : state;
    }
    State next = Focus.on(state, window);
    Workspace workspace = next.workspaceOf(window);
    return workspace
        .strip()
        .map(strip -> next.with(workspace.withTiling(workspace.tiling().with(strip.released()))))
        .orElse(next);
  }

  /**
   * The pointer's coming into a window never scrolls a strip, which would bring the next window
   * under it.
   */
  public static State hovered(State state, WindowId window) {
    if (!takesKeyboard(state.client(window))) {
      return state;
    }
    State next = Focus.inPlace(state, window);
    Workspace workspace = next.workspaceOf(window);
    return workspace
        .strip()
        .map(
            strip ->
                next.with(
                    workspace.withTiling(
                        workspace
                            .tiling()
                            .with(strip.heldStill(Tiles.contextOf(next, workspace))))))
        .orElse(next);
  }

  /**
   * Whether a window that goes fullscreen takes the focus, without which it would not be in front.
   */
  public static boolean mayComeToFront(State state, Client client) {
    return state.get(Setting.FOCUS_ON_ACTIVATION).mayFocus()
        && takesKeyboard(client)
        && state.current().find(client.id()).isPresent()
        && !Fullscreen.wouldBeInterruptedBy(state.current(), client);
  }

  /**
   * Marks a window that has come where the user cannot see it, unless a rule says that it need not
   * be seen.
   */
  public static State urgentIfOutOfSight(State state, WindowId window) {
    Client client = state.client(window);
    Workspace workspace = state.workspaceOf(window);
    boolean covered =
        Fullscreen.covers(workspace, client)
            || workspace.isInHiddenTab(window)
            || Tiles.isOutOfView(state, workspace, window)
            || (client.isTile()
                && workspace.layout().pilesTiles()
                && !workspace.lastFocused(Client::isTile).orElseThrow().id().equals(window));
    boolean matters = takesKeyboard(client) && client.rules().get(RuleAction.FOCUS, true);
    return matters && (covered || !state.isShown(workspace))
        ? Stamps.markUrgent(state, window)
        : state;
  }

  private static boolean takesKeyboard(Client client) {
    return client.canFocus() && client.hints().takesInput();
  }

  /**
   * Among windows that never had the focus the newest has it, so an older window must count as used
   * to keep it.
   */
  public static State keepFocusOf(Workspace before, State state) {
    return before
        .focus()
        .filter(client -> client.hints().takesInput())
        .map(client -> state.withFocusOrder(client.id(), order -> order.withUsed(client.id())))
        .orElse(state);
  }
}
