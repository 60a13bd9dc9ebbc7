package gar.ops;

import gar.api.Direction;
import gar.api.RuleAction;
import gar.geometry.Rect;
import gar.model.ActionValues;
import gar.model.Client;
import gar.model.NodeRef;
import gar.model.RuleEffects;
import gar.model.SavedLayout;
import gar.model.Stamps;
import gar.model.State;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.ops.arrange.SwapNodes;
import gar.ops.arrange.TileSizes;
import gar.ops.floating.Floats;
import gar.ops.floating.Scratchpads;
import gar.ops.focus.Focus;
import gar.ops.focus.Selection;
import gar.ops.membership.LayoutRestore;
import gar.ops.window.StateToggles;
import gar.ops.workspace.DynamicWorkspaces;
import gar.ops.workspace.WorkspaceLookup;
import gar.placement.FloatLayout;
import gar.placement.FrameExtents;
import gar.placement.WorkArea;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What i3's commands do that none of gar's own does. */
public sealed interface I3Operation {
  State applyTo(State state);

  /** Whether {@code undo} takes it back. */
  default boolean arranges() {
    return true;
  }

  /** A window floats at the size that it opened with, in the middle unless it chose a place. */
  record SetFloating(WindowId window, boolean floating) implements I3Operation {
    private static final int LEAST_WIDTH = 75;
    private static final int LEAST_HEIGHT = 50;

    @Override
    public State applyTo(State state) {
      Client client = state.client(window);
      if (client.isFloating() == floating || (client.isHidden() && !floating)) {
        return state;
      }
      State next =
          new SetRules(window, Map.of(RuleAction.FLOATING.name(), floating))
              .applyTo(Floats.set(state, window, floating));
      if (!floating) {
        return joined(state, next);
      }
      Rect first = client.hints().firstGeometry();
      Rect size =
          client
              .hints()
              .size()
              .fit(
                  first.sized(
                      Math.max(LEAST_WIDTH, first.width()),
                      Math.max(LEAST_HEIGHT, first.height())));
      Rect monitor = state.monitorOf(window).area();
      next =
          Floats.placeOn(
              next,
              next.client(window),
              FloatLayout.shrunkToFit(next, next.workspaceOf(window), next.client(window), size),
              monitor);
      return (first.x() == 0 && first.y() == 0) || !monitor.contains(first.centre())
          ? Floats.centre(next, window)
          : next;
    }

    /**
     * i3 keeps tiles and floats in one order of use, in which the tile that it joins comes next.
     */
    private State joined(State before, State state) {
      Optional<Client> beside =
          before
              .workspaceOf(window)
              .lastFocused(Client::isTile)
              .filter(tile -> before.hasFocus(window));
      return beside.map(tile -> Focus.keep(before, Stamps.focusInPlace(state, tile))).orElse(state);
    }
  }

  /** A tile will come back at half the monitor's width and three quarters of its height. */
  record MoveToScratchpad(WindowId window) implements I3Operation {
    @Override
    public State applyTo(State state) {
      State next = StateToggles.set(state, window, WindowState.FULLSCREEN, false);
      if (!state.client(window).isFloating()) {
        next = new SetFloating(window, true).applyTo(next);
        Rect monitor = state.monitorOf(window).area();
        Rect frame =
            monitor
                .sized(monitor.width() / 2, monitor.height() * 3 / 4)
                .centredOn(WorkArea.of(state, state.workspaceOf(window)));
        next =
            Floats.placeOn(
                next,
                next.client(window),
                next.client(window)
                    .hints()
                    .size()
                    .fit(FrameExtents.of(next, next.client(window)).placed(frame)),
                monitor);
      }
      return Scratchpads.put(
          Stamps.raise(next, window),
          window,
          state.links().scratchpads().getOrDefault(window, "default"));
    }

    @Override
    public boolean arranges() {
      return false;
    }
  }

  /** Hides a scratchpad's window if it is on the focused workspace, and else brings it there. */
  record ToggleScratchpad(WindowId window) implements I3Operation {
    @Override
    public State applyTo(State state) {
      return Scratchpads.toggle(Stamps.raise(state, window), window);
    }

    @Override
    public boolean arranges() {
      return false;
    }
  }

  /** Gives a float's frame a place and size. It may cross to another monitor. */
  record PlaceFloat(WindowId window, Rect frame) implements I3Operation {
    @Override
    public State applyTo(State state) {
      Client client = state.client(window);
      Rect place = FrameExtents.of(state, client).placed(frame);
      return client.isHidden()
          ? Floats.placeOn(
              state,
              client,
              client.hints().size().fit(place),
              state.screen().monitorAt(frame).area())
          : Floats.place(state, window, place);
    }
  }

  record GrowEdge(WindowId window, Direction side, TileSizes.Length by) implements I3Operation {
    @Override
    public State applyTo(State state) {
      return TileSizes.growEdge(state, window, side, by);
    }
  }

  record GrowTile(WindowId window, Direction axis, TileSizes.Length by, boolean absolute)
      implements I3Operation {
    @Override
    public State applyTo(State state) {
      return TileSizes.grow(state, window, axis, by, absolute);
    }
  }

  record Swap(NodeRef one, NodeRef other) implements I3Operation {
    @Override
    public State applyTo(State state) {
      return SwapNodes.swap(state, one, other);
    }
  }

  record MoveTo(WindowId window, NodeRef target) implements I3Operation {
    @Override
    public State applyTo(State state) {
      return SwapNodes.moveTo(state, window, target);
    }
  }

  record AppendLayout(SavedLayout places) implements I3Operation {
    @Override
    public State applyTo(State state) {
      return LayoutRestore.append(state, places);
    }
  }

  /** Sets what rules could have said of a window, such as its border. */
  record SetRules(WindowId window, Map<String, Object> actions) implements I3Operation {
    @Override
    public State applyTo(State state) {
      Client client = state.client(window);
      return state.with(
          client.withRules(
              client.rules().then(new RuleEffects(new ActionValues(actions), List.of()))));
    }

    @Override
    public boolean arranges() {
      return false;
    }
  }

  /** The marks of containers that have gone are dropped meanwhile. */
  record MarkContainer(String mark, int container) implements I3Operation {
    @Override
    public State applyTo(State state) {
      WindowLinks links = state.links();
      for (String old : state.links().containerMarks().keySet()) {
        links = NodeRef.marked(state, old).isEmpty() ? links.withMark(old, null) : links;
      }
      return state.with(links.withContainerMark(mark, container));
    }

    @Override
    public boolean arranges() {
      return false;
    }
  }

  /**
   * Goes to a workspace, whatever the settings say, and selects one of its containers if it has
   * that.
   */
  record Select(WorkspaceId workspace, int container) implements I3Operation {
    @Override
    public State applyTo(State state) {
      Workspace there = state.workspace(workspace);
      return Zipper.toContainer(there.root(), container)
          .filter(at -> at.container().size() > 0)
          .map(
              at ->
                  Stamps.focusInPlace(state.visiting(workspace), there.lastFocusedIn(at.node()))
                      .selecting(container))
          .orElseGet(() -> Selection.end(state).visiting(workspace));
    }

    @Override
    public boolean arranges() {
      return false;
    }
  }

  /** Takes back a {@link Select} that only served to act on a container. */
  record RestoreFocus(State before) implements I3Operation {
    @Override
    public State applyTo(State state) {
      State next = state;
      for (Client old : before.clients()) {
        next =
            next.find(old.id()).isPresent()
                ? next.with(next.client(old.id()).withFocusedAt(old.focusedAt()))
                : next;
      }
      List<Workspace> byVisit = before.workspaceList().byLastVisit();
      for (int i = byVisit.size() - 1; i >= 0; i--) {
        next =
            before.isShown(byVisit.get(i))
                ? DynamicWorkspaces.revive(next, byVisit.get(i).ref())
                : next;
        next =
            WorkspaceLookup.find(next, byVisit.get(i).ref())
                .map(Workspace::id)
                .map(next::visiting)
                .orElse(next);
      }
      return next.selecting(before.input().selected());
    }

    @Override
    public boolean arranges() {
      return false;
    }
  }
}
