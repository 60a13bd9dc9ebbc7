package gar.display;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.command.Change;
import gar.command.Store;
import gar.display.client.CloseRequests;
import gar.display.client.Docks;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.display.client.InputFocus;
import gar.display.client.NetState;
import gar.display.client.WmProperties;
import gar.display.input.Pointer;
import gar.display.root.GarAtom;
import gar.display.root.ManagedScreen;
import gar.geometry.Point;
import gar.layout.Habit;
import gar.model.Dock;
import gar.model.State;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.Workspace;
import gar.ops.floating.GeometryRequest;
import gar.os.TaskQueue;
import gar.placement.FrameExtents;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.x11.Connection;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.ConfigureRequest;
import gar.x11.protocol.Mask.Configure;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What clients and pagers ask for: ConfigureRequest, and the messages of ICCCM and EWMH. */
final class ClientRequests {
  private static final int FROM_APPLICATION = 1;
  private static final int FROM_PAGER = 2;
  private static final int TOGGLE = 2;

  /**
   * LibreOffice, Emacs and browsers maximize themselves this soon, to restore their last session.
   */
  private static final long STARTING_NANOS = 3_000_000_000L;

  private final ManagedScreen screen;
  private final TaskQueue taskQueue;
  private final Connection x;
  private final Atoms atoms;
  private final Store store;
  private final Frames frames;
  private final CloseRequests closeRequests;
  private final Pointer pointer;
  private final InputFocus focus;

  ClientRequests(
      ManagedScreen screen,
      Store store,
      Frames frames,
      CloseRequests closeRequests,
      InputFocus focus,
      Pointer pointer,
      TaskQueue taskQueue) {
    this.screen = screen;
    this.taskQueue = taskQueue;
    this.focus = focus;
    this.x = screen.x();
    this.atoms = screen.atoms();
    this.store = store;
    this.frames = frames;
    this.closeRequests = closeRequests;
    this.pointer = pointer;
  }

  void on(ConfigureRequest event, boolean synthetic) {
    Frame frame = frames.ofClient(event.window());
    int mask = event.valueMask();
    if (frame == null) {
      if (!synthetic) {
        frames.releaseNow(event.window());
        // A window that is not yet managed may have any geometry. Its stacking is decided when it
        // is.
        x.send(new ConfigureWindow(event.window(), event.geometry()));
      }
      return;
    }

    requestGeometry(frame, mask, 0, List.of(event.x(), event.y(), event.width(), event.height()));
    if ((mask & Configure.STACK_MODE) != 0 && store.state().find(frame.id()).isPresent()) {
      restack(
          frame.id(),
          (mask & Configure.SIBLING) == 0 ? 0 : event.sibling().id(),
          event.stackMode());
    }
  }

  void on(ClientMessage event) {
    AtomName type = atoms.nameOf(event.type());
    if (event.format() == 32 && event.type().equals(atoms.get(GarAtom.I3_SYNC))) {
      // Tasks run after the drawing, so the answer follows all that earlier events caused.
      taskQueue.execute(() -> screen.sendI3Sync(event.data().get(0), event.data().get(1)));
    }
    if (type == null || event.format() != 32) {
      return;
    }
    State state = store.state();
    List<Integer> data = event.data();
    Frame frame = frames.ofClient(event.window());
    if (type == AtomName._NET_CURRENT_DESKTOP && isDesktop(data.get(0))) {
      Workspace wanted = state.workspaces().get(data.get(0));
      if (!state.isCurrent(wanted)) {
        store.dispatch(
            Call.to(Command.WORKSPACE)
                .with(Parameter.NUMBER, new WorkspaceKey.Named(wanted.name())));
      }
    } else if (type == AtomName.WM_PROTOCOLS
        && data.get(0) == atoms.get(AtomName._NET_WM_PING).id()) {
      closeRequests.answered(new Window(data.get(2)));
    } else if (type == AtomName._NET_REQUEST_FRAME_EXTENTS) {
      WindowScene scene = frame == null ? null : frame.scene();
      FrameExtents extents = scene == null ? FrameExtents.usual(state) : scene.extents();
      atoms.set(event.window(), AtomName._NET_FRAME_EXTENTS, WmProperties.extents(atoms, extents));
    } else if (type == AtomName._NET_CLOSE_WINDOW && frame != null) {
      closeRequests.close(frame, false);
    } else if (type == AtomName._NET_MOVERESIZE_WINDOW && frame != null) {
      requestGeometry(frame, data.get(0) >> 8, data.get(0) & 0xFF, data.subList(1, 5));
    } else if (frame != null && state.find(frame.id()).isPresent()) {
      onWindow(type, frame, data);
    } else if (frame != null) {
      state.screen().findDock(frame.id()).ifPresent(dock -> onDock(type, frame, dock, data));
    }
  }

  private void onWindow(AtomName type, Frame frame, List<Integer> data) {
    State state = store.state();
    WindowId id = frame.id();
    switch (type) {
      // Old pagers, wmctrl among them, name no source.
      case _NET_ACTIVE_WINDOW -> {
        if (state.get(Setting.STRICT_ACTIVATION)
            ? data.get(0) != FROM_PAGER
            : data.get(0) == FROM_APPLICATION) {
          store.dispatch(
              frame.isOpeningFromLaunch()
                  ? new Change.ActivationRequestedOnOpening(id)
                  : new Change.ActivationRequested(id));
        } else {
          store.dispatch(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, id.value()));
          focus.reclaim(frame);
        }
      }
      case _NET_WM_DESKTOP -> {
        if (data.get(0) == WindowScene.ALL_DESKTOPS) {
          if (state.workspaceOf(id).has(Habit.STICKY_TILES_STAY)) {
            store.dispatch(
                Call.to(Command.SET_FLOATING)
                    .with(Parameter.ON, true)
                    .with(Parameter.WINDOW, id.value()));
          }
          store.dispatch(new Change.StateRequested(id, WindowState.STICKY, true));
        } else if (isDesktop(data.get(0))) {
          store.dispatch(
              new Change.DesktopRequested(id, store.state().workspaces().get(data.get(0)).id()));
        }
      }
      case _NET_WM_STATE ->
          new LinkedHashSet<>(data.subList(1, 3))
              .forEach(atom -> changeState(frame, data.get(0), new Atom(atom), data.get(3)));
      // The change comes back as a PropertyNotify, and so also outlasts a restart.
      case _NET_WM_FULLSCREEN_MONITORS ->
          atoms.set(
              frame.client,
              type,
              atoms.cardinals(data.get(0), data.get(1), data.get(2), data.get(3)));
      case _NET_RESTACK_WINDOW -> restack(id, data.get(1), data.get(2));
      case _NET_WM_MOVERESIZE ->
          pointer.onMoveResize(id, new Point(data.get(0), data.get(1)), data.get(2));
      case WM_CHANGE_STATE -> {
        if (data.get(0) == WmProperties.ICONIC) {
          store.dispatch(new Change.IconifyRequested(id));
        }
        if (store.state() == state) {
          frame.wmProperties.repeatWmState();
        }
      }
      default -> {}
    }
  }

  private void onDock(AtomName type, Frame frame, Dock dock, List<Integer> data) {
    if (type == AtomName._NET_ACTIVE_WINDOW
        && (data.get(0) != 0 || !store.state().get(Setting.STRICT_ACTIVATION))) {
      focus.giveToDock(frame);
    } else if (type == AtomName._NET_WM_STATE
        && dock.kind() != Dock.Kind.DESKTOP
        && data.subList(1, 3).contains(atoms.get(AtomName._NET_WM_STATE_BELOW).id())) {
      boolean below = data.get(0) == TOGGLE ? dock.kind() != Dock.Kind.BELOW : data.get(0) == 1;
      store.dispatch(
          new Change.DockChanged(dock.withKind(below ? Dock.Kind.BELOW : Dock.Kind.BAR)));
      atoms.set(
          frame.client,
          type,
          atoms.list(below ? List.of(AtomName._NET_WM_STATE_BELOW) : List.of()));
    }
  }

  private void changeState(Frame frame, int action, Atom atom, int source) {
    WindowId id = frame.id();
    WindowState flag = NetState.flagOf(atoms.nameOf(atom));
    if (flag == null || action < 0 || action > TOGGLE) {
      return;
    }
    WindowStates flags = store.state().client(id).states();
    boolean on = action == TOGGLE ? !NetState.shows(flags, flag) : action == 1;
    boolean maximizes =
        on && (flag == WindowState.MAXIMIZED_HORZ || flag == WindowState.MAXIMIZED_VERT);
    if (maximizes
        && source != FROM_PAGER
        && frame.ageNanos() < STARTING_NANOS
        && store.state().client(id).isTile()) {
      frame.wmProperties.repeatNetState();
    } else if (on != NetState.shows(flags, flag)) {
      store.dispatch(
          new Change.StateRequested(
              id, on || flags.has(flag) ? flag : WindowState.TILE_FULLSCREEN, on));
    }
  }

  private void restack(WindowId id, int sibling, int mode) {
    int bottomIf = 3;
    boolean above = mode != ConfigureWindow.BELOW && mode != bottomIf;
    store.dispatch(
        new Change.RestackRequested(
            id, sibling == 0 ? Optional.empty() : Optional.of(new WindowId(sibling)), above));
  }

  private boolean isDesktop(int index) {
    return index >= 0 && index < store.state().workspaces().size();
  }

  /** The low four bits of the mask say which of x, y, width and height are given. */
  private void requestGeometry(Frame frame, int mask, int gravity, List<Integer> parts) {
    frames.queueConfigureNotify(frame);
    IntFunction<@Nullable Integer> part =
        index -> (mask >> index & 1) != 0 ? parts.get(index) : null;
    GeometryRequest request =
        new GeometryRequest(part.apply(0), part.apply(1), part.apply(2), part.apply(3), gravity);
    store.dispatch(new Change.GeometryRequested(frame.id(), request));
    store
        .state()
        .screen()
        .findDock(frame.id())
        .ifPresent(
            dock ->
                store.dispatch(
                    new Change.DockChanged(
                        Docks.of(
                            frame.properties, dock.kind(), dock.rect(), store.state().screen()))));
  }
}
