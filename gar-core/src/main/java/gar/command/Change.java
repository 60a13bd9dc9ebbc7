package gar.command;

import gar.api.Direction;
import gar.geometry.Point;
import gar.model.Dock;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.SavedSession;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.State;
import gar.model.Transients;
import gar.model.WindowState;
import gar.model.WorkspaceId;
import gar.ops.arrange.SendToWorkspace;
import gar.ops.arrange.Strips;
import gar.ops.drag.Drag;
import gar.ops.floating.GeometryRequest;
import gar.ops.focus.Focus;
import gar.ops.focus.FocusPolicy;
import gar.ops.focus.RecentWindows;
import gar.ops.membership.Visibility;
import gar.ops.window.Manage;
import gar.ops.window.StateToggles;
import gar.ops.workspace.Sessions;
import gar.ops.workspace.WorkspaceAssignment;
import gar.tree.WindowId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What changes the state and is no command: news from X, applications' requests, and gestures. */
public sealed interface Change {
  State applyTo(State state);

  /** The state that {@code undo} goes back to, or null if it does not take this change back. */
  default @Nullable State undoesTo(State state) {
    return null;
  }

  /** gar has started, and has read its saved state or adopted the open windows. */
  record Restored(State restored) implements Change {
    @Override
    public State applyTo(State state) {
      return restored;
    }
  }

  /**
   * The first config has loaded. Its workspaces replace the default ones, which hold no window yet.
   */
  record Configured(Settings settings) implements Change {
    @Override
    public State applyTo(State state) {
      return WorkspaceAssignment.initialState(settings, state.screen());
    }
  }

  record SettingsLoaded(Settings settings) implements Change {
    @Override
    public State applyTo(State state) {
      return WorkspaceAssignment.applySettings(state, settings);
    }
  }

  record OutputsChanged(Screen screen) implements Change {
    @Override
    public State applyTo(State state) {
      return WorkspaceAssignment.applyOutputs(
          state, screen.root(), screen.scale(), screen.outputs());
    }
  }

  record WindowMapped(NewWindow window) implements Change {
    @Override
    public State applyTo(State state) {
      return Manage.manage(state, window);
    }
  }

  record WindowGone(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return Manage.unmanage(state, window);
    }
  }

  /** A dock has come, or has changed. */
  record DockChanged(Dock dock) implements Change {
    @Override
    public State applyTo(State state) {
      return state.with(state.screen().with(dock));
    }
  }

  record HintsChanged(WindowId window, Hints hints) implements Change {
    @Override
    public State applyTo(State state) {
      return Manage.updateHints(state, window, hints);
    }
  }

  /** Rules match a window that is already open. */
  record RulesMatched(WindowId window, RuleEffects effects, boolean firstClass) implements Change {
    @Override
    public State applyTo(State state) {
      return Manage.applyLateRules(state, window, effects, firstClass);
    }
  }

  record GeometryRequested(WindowId window, GeometryRequest request) implements Change {
    @Override
    public State applyTo(State state) {
      return request.applyTo(state, window);
    }
  }

  record RestackRequested(WindowId window, Optional<WindowId> sibling, boolean above)
      implements Change {
    @Override
    public State applyTo(State state) {
      return FocusPolicy.restack(state, window, sibling, above);
    }
  }

  record StateRequested(WindowId window, WindowState wanted, boolean on) implements Change {
    @Override
    public State applyTo(State state) {
      return StateToggles.request(state, window, wanted, on);
    }
  }

  /** An application asks for the focus. */
  record ActivationRequested(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return FocusPolicy.activate(state, window);
    }
  }

  /** A program that gar started asks for the focus in the first moments of its window. */
  record ActivationRequestedOnOpening(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return FocusPolicy.activateOnOpening(state, window);
    }
  }

  /** A pager or an application moves a window to another workspace. */
  record DesktopRequested(WindowId window, WorkspaceId workspace) implements Change {
    @Override
    public State applyTo(State state) {
      WindowId blocked = Transients.blockedBy(state.workspaceOf(window), state.client(window)).id();
      return SendToWorkspace.moveKeepingFocus(
          StateToggles.set(state, blocked, WindowState.STICKY, false), blocked, workspace);
    }

    @Override
    public State undoesTo(State state) {
      return state;
    }
  }

  record IconifyRequested(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return Visibility.iconify(state, window);
    }
  }

  /** An application maps a window that gar already manages. */
  record MapRequested(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return FocusPolicy.remapped(state, window);
    }
  }

  /** An application has set the X focus on its window. */
  record FocusTaken(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return Focus.on(state, window);
    }
  }

  record WindowClicked(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return FocusPolicy.clicked(state, window);
    }
  }

  record WindowHovered(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return FocusPolicy.hovered(state, window);
    }
  }

  /** The user has turned the wheel, with the modifier, over a monitor that shows a strip. */
  record StripScrolled(Point pointer, Direction direction) implements Change {
    @Override
    public State applyTo(State state) {
      return Strips.step(state, state.shownOn(state.screen().monitorAt(pointer)), direction);
    }
  }

  /** The user has clicked or hovered where there is no window. */
  record PointerOnRoot(Point pointer) implements Change {
    @Override
    public State applyTo(State state) {
      return state.visiting(state.shownOn(state.screen().monitorAt(pointer)).id());
    }
  }

  /** The user has let go of the modifier of alt+Tab. */
  record ModifiersReleased() implements Change {
    @Override
    public State applyTo(State state) {
      return RecentWindows.endCycle(state);
    }
  }

  /** The user has pressed Escape during alt+Tab. */
  record CycleCancelled() implements Change {
    @Override
    public State applyTo(State state) {
      return RecentWindows.cancel(state);
    }
  }

  /** The modifiers that show a hidden bar have been pressed or released. */
  record BarRevealed(boolean isHeld) implements Change {
    @Override
    public State applyTo(State state) {
      return state.with(state.input().withRevealsBar(isHeld));
    }
  }

  /** The programs of a saved session are about to start. */
  record SessionBegun(List<SavedSession.Desk> desks) implements Change {
    @Override
    public State applyTo(State state) {
      return Sessions.prepare(state, desks);
    }
  }

  /** The programs of a saved session have had their time. */
  record SessionEnded(List<SavedSession.Desk> desks) implements Change {
    @Override
    public State applyTo(State state) {
      return Sessions.dropPlaces(state, desks);
    }
  }

  record DragMoved(Drag drag, Point pointer) implements Change {
    @Override
    public State applyTo(State state) {
      return drag.to(state, pointer);
    }
  }

  /** The whole drag is one step of undo, back to the state at its {@code start}. */
  record DragDropped(Drag drag, State start, Point pointer) implements Change {
    @Override
    public State applyTo(State state) {
      return drag.drop(state, pointer);
    }

    @Override
    public State undoesTo(State state) {
      return start;
    }
  }

  /** A key has switched the workspace during a drag, and the window comes along. */
  record DragCarried(WindowId window) implements Change {
    @Override
    public State applyTo(State state) {
      return Focus.on(
          SendToWorkspace.moveKeepingFocus(state, window, state.current().id()), window);
    }
  }

  /**
   * A window was dropped on a workspace's button. It goes there from the place that it had at the
   * {@code start}.
   */
  record DragSent(WindowId window, State start, WorkspaceId workspace) implements Change {
    @Override
    public State applyTo(State state) {
      return SendToWorkspace.moveByUser(Undo.revert(start, state), window, workspace);
    }

    @Override
    public State undoesTo(State state) {
      return start;
    }
  }

  record DragCancelled(Drag drag, State start) implements Change {
    @Override
    public State applyTo(State state) {
      State reverted = Undo.revert(start, state);
      return state.hasFocus(drag.window()) ? Focus.on(reverted, drag.window()) : reverted;
    }
  }
}
