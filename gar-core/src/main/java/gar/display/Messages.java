package gar.display;

import gar.command.Desk;
import gar.command.Floats;
import gar.command.Focus;
import gar.command.Hiding;
import gar.command.Moves;
import gar.command.Reshape;
import gar.command.Undo;
import gar.command.WindowStates;
import gar.command.Workspaces;
import gar.layout.Look;
import gar.layout.Trim;
import gar.model.Flag;
import gar.model.Flags;
import gar.model.Point;
import gar.model.State;
import gar.model.WindowId;
import gar.x11.Atom;
import gar.x11.Atoms;
import gar.x11.Connection;
import gar.x11.Event.ClientMessage;
import gar.x11.Event.ConfigureRequest;
import gar.x11.Mask.Configure;
import gar.x11.Name;
import gar.x11.Values;
import gar.x11.Window;
import gar.x11.WindowRequests.ConfigureWindow;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What clients and pagers ask for: ConfigureRequest, and the messages of ICCCM and EWMH. */
final class Messages {
  private static final int FROM_APPLICATION = 1;
  private static final int TOGGLE = 2;

  private final Connection x;
  private final Atoms atoms;
  private final Desk desk;
  private final Frames frames;
  private final Closer closer;
  private final Pointer pointer;

  Messages(Connection x, Atoms atoms, Desk desk, Frames frames, Closer closer, Pointer pointer) {
    this.x = x;
    this.atoms = atoms;
    this.desk = desk;
    this.frames = frames;
    this.closer = closer;
    this.pointer = pointer;
  }

  void on(ConfigureRequest event, boolean synthetic) {
    Frame frame = frames.ofClient(event.window());
    int mask = event.valueMask();
    if (frame == null) {
      if (!synthetic) {
        frames.letGoNow(event.window());
        grant(event);
      }
      return;
    }
    frames.asked(frame);
    desk.update(
        reshape(mask, 0, List.of(event.x(), event.y(), event.width(), event.height()))
            .applyTo(desk.state(), frame.id()));
    if ((mask & Configure.STACK_MODE) != 0 && desk.state().find(frame.id()).isPresent()) {
      restack(
          frame.id(),
          (mask & Configure.SIBLING) == 0 ? 0 : event.sibling().id(),
          event.stackMode());
    }
  }

  void on(ClientMessage event) {
    Name type = atoms.nameOf(event.type());
    if (type == null || event.format() != 32) {
      return;
    }
    State state = desk.state();
    List<Integer> data = event.data();
    Frame frame = frames.ofClient(event.window());
    if (type == Name._NET_CURRENT_DESKTOP && isDesktop(data.get(0))) {
      desk.update(Workspaces.go(state, state.workspaces().get(data.get(0))));
    } else if (type == Name.WM_PROTOCOLS && data.get(0) == atoms.get(Name._NET_WM_PING).id()) {
      closer.answered(new Window(data.get(2)));
    } else if (type == Name._NET_REQUEST_FRAME_EXTENTS && frame == null) {
      atoms.set(
          event.window(),
          Name._NET_FRAME_EXTENTS,
          ClientProperties.extents(atoms, Trim.usual(state)));
    } else if (type == Name._NET_CLOSE_WINDOW && frame != null) {
      closer.close(frame);
    } else if (type == Name._NET_MOVERESIZE_WINDOW && frame != null) {
      frames.asked(frame);
      desk.update(
          reshape(data.get(0) >> 8, data.get(0) & 0xFF, data.subList(1, 5))
              .applyTo(state, frame.id()));
    } else if (frame != null && state.find(frame.id()).isPresent()) {
      onWindow(type, frame, data);
    }
  }

  private void onWindow(Name type, Frame frame, List<Integer> data) {
    State state = desk.state();
    WindowId id = frame.id();
    switch (type) {
      // Old pagers, wmctrl among them, name no source.
      case _NET_ACTIVE_WINDOW ->
          desk.update(
              data.get(0) == FROM_APPLICATION ? Focus.activate(state, id) : Focus.on(state, id));
      case _NET_WM_DESKTOP -> {
        if (data.get(0) == Look.EVERYWHERE) {
          desk.update(WindowStates.set(state, id, Flag.STICKY, true));
        } else if (isDesktop(data.get(0))) {
          desk.update(
              Undo.remember(
                  state,
                  Moves.put(WindowStates.set(state, id, Flag.STICKY, false), id, data.get(0))));
        }
      }
      case _NET_WM_STATE ->
          new LinkedHashSet<>(data.subList(1, 3))
              .forEach(atom -> changeState(id, data.get(0), new Atom(atom)));
      case _NET_RESTACK_WINDOW -> restack(id, data.get(1), data.get(2));
      case _NET_WM_MOVERESIZE ->
          pointer.onMoveResize(id, new Point(data.get(0), data.get(1)), data.get(2));
      case WM_CHANGE_STATE -> {
        if (data.get(0) == ClientProperties.ICONIC && state.client(id).is(Flag.FLOATING)) {
          desk.update(Hiding.hide(state, id));
        } else {
          frame.properties.repeatState();
        }
      }
      default -> {}
    }
  }

  private void changeState(WindowId id, int action, Atom atom) {
    Flag flag = NetState.flagOf(atoms.nameOf(atom));
    if (flag == null || action < 0 || action > TOGGLE) {
      return;
    }
    Flags flags = desk.state().client(id).flags();
    boolean on = action == TOGGLE ? !NetState.shows(flags, flag) : action == 1;
    if (on != NetState.shows(flags, flag)) {
      desk.update(
          WindowStates.set(
              desk.state(), id, on || flags.has(flag) ? flag : Flag.TILE_FULLSCREEN, on));
    }
  }

  private void restack(WindowId id, int sibling, int mode) {
    int bottomIf = 3;
    desk.update(
        Floats.restack(
            desk.state(),
            id,
            Optional.of(new WindowId(sibling)),
            mode != ConfigureWindow.BELOW && mode != bottomIf));
  }

  private boolean isDesktop(int index) {
    return index >= 0 && index < desk.state().workspaces().size();
  }

  /** The low four bits of the mask say which of x, y, width and height are given. */
  private static Reshape reshape(int mask, int gravity, List<Integer> parts) {
    IntFunction<@Nullable Integer> part =
        index -> (mask >> index & 1) != 0 ? parts.get(index) : null;
    return new Reshape(part.apply(0), part.apply(1), part.apply(2), part.apply(3), gravity);
  }

  /** A window that is not yet managed may have any geometry. Its stacking is decided when it is. */
  private void grant(ConfigureRequest event) {
    int[] parts = {event.x(), event.y(), event.width(), event.height(), event.borderWidth()};
    Values values = Values.NONE;
    for (int i = 0; i < parts.length; i++) {
      values = (event.valueMask() >> i & 1) != 0 ? values.and(1 << i, parts[i]) : values;
    }
    x.send(new ConfigureWindow(event.window(), values));
  }
}
