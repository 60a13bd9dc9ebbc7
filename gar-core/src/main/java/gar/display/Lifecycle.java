package gar.display;

import gar.command.Arrival;
import gar.command.Desk;
import gar.command.Hiding;
import gar.command.Opening;
import gar.command.Swallowing;
import gar.command.WindowStates;
import gar.model.Client;
import gar.model.Dock;
import gar.model.Flag;
import gar.model.Flags;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowType;
import gar.x11.Atoms;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.Event.DestroyNotify;
import gar.x11.Event.MapRequest;
import gar.x11.Event.PropertyNotify;
import gar.x11.Event.ReparentNotify;
import gar.x11.Event.UnmapNotify;
import gar.x11.Name;
import gar.x11.Property;
import gar.x11.Received;
import gar.x11.Window;
import gar.x11.WindowRequests.MapWindow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Windows coming, changing and going. What needs an answer from the server waits until the events
 * at hand are all read, and is then asked in one round trip.
 */
final class Lifecycle {
  private final Connection x;
  private final Atoms atoms;
  private final Desk desk;
  private final Frames frames;
  private final Reception reception;
  private final Set<Window> arriving = new LinkedHashSet<>();
  private final Map<Window, Set<Name>> changed = new LinkedHashMap<>();

  Lifecycle(Connection x, Atoms atoms, Desk desk, Frames frames, Reception reception) {
    this.x = x;
    this.atoms = atoms;
    this.desk = desk;
    this.frames = frames;
    this.reception = reception;
  }

  /**
   * Takes on windows that are already there. {@code seat} puts those that are not docks on the
   * desk.
   */
  void adopt(List<Window> windows, BiFunction<State, List<Arrival>, State> seat) {
    List<Arrival> arrivals = new ArrayList<>();
    for (Inquiry inquiry : Lists.map(windows, window -> new Inquiry(x, atoms, window))) {
      inquiry
          .findings()
          .filter(found -> !found.isTrayIcon())
          .ifPresent(
              found -> {
                frames.add(found);
                if (!seatDock(found)) {
                  arrivals.add(arrival(found, Arrival.Manner.ADOPTED));
                }
              });
    }
    desk.update(seat.apply(desk.state(), arrivals));
  }

  /** Whether gar has yet to learn something about a window. */
  boolean isBehindOn(Window window) {
    return arriving.contains(window) || changed.containsKey(window);
  }

  void on(MapRequest event) {
    Frame frame = frames.ofClient(event.window());
    if (frame == null) {
      frames.letGoNow(event.window());
      arriving.add(event.window());
    } else if (desk.state().find(frame.id()).isPresent()) {
      desk.update(Hiding.unminimize(desk.state(), frame.id()));
    }
  }

  /** A client withdraws a window that is already unmapped with a synthetic event (ICCCM 4.1.4). */
  void on(UnmapNotify event, Received received) {
    Frame frame = frames.ofClient(event.window());
    if (frame == null) {
      // A real event for a window that is arriving is from its last life.
      if (received.synthetic()) {
        arriving.remove(event.window());
      }
    } else if (received.synthetic() || !frame.unmappedIt(received.sequence())) {
      close(frame);
    }
  }

  void on(DestroyNotify event) {
    arriving.remove(event.window());
    Frame frame = frames.ofClient(event.window());
    if (frame != null) {
      close(frame);
    }
    frames.destroyed(event.window());
  }

  /** Another client, such as a tray, has taken the window. */
  void on(ReparentNotify event, long sequence) {
    Frame frame = frames.ofClient(event.window());
    if (event.parent().equals(x.root()) && (frame == null || !frame.framedBefore(sequence))) {
      return; // gar itself let it go, or the last manager did.
    } else if (frames.isFrame(event.parent())) {
      return;
    }
    arriving.remove(event.window());
    if (frame != null) {
      close(frame);
    }
    frames.taken(event.window(), event.parent(), sequence);
  }

  void on(PropertyNotify event) {
    Name name = atoms.nameOf(event.atom());
    if (Profile.WATCHED.contains(name) && frames.ofClient(event.window()) != null) {
      changed.computeIfAbsent(event.window(), window -> EnumSet.noneOf(Name.class)).add(name);
    }
  }

  /**
   * Asks about every window that has come or changed, acts on the answers, and says if any came.
   */
  boolean catchUp() {
    boolean anyCame = !arriving.isEmpty();
    if (!anyCame && changed.isEmpty()) {
      return false;
    }
    List<Runnable> steps = new ArrayList<>();
    changed.forEach(
        (window, names) -> {
          Frame frame = frames.ofClient(window);
          if (frame != null) {
            Map<Name, Cookie<Property>> answers = new HashMap<>();
            names.forEach(name -> answers.put(name, x.ask(frame.profile.query(name))));
            steps.add(() -> refresh(frame, answers));
          }
        });
    for (Window window : arriving) {
      Inquiry inquiry = new Inquiry(x, atoms, window);
      steps.add(() -> inquiry.findings().ifPresent(this::admit));
    }
    changed.clear();
    arriving.clear();
    steps.forEach(desk::attempt);
    return anyCame;
  }

  private void close(Frame frame) {
    desk.update(Opening.close(desk.state(), frame.id()));
    frames.letGo(frame);
  }

  private void admit(Inquiry.Findings found) {
    Profile profile = found.profile();
    if (found.isTrayIcon()) {
      return; // Its tray will take and show it.
    }
    boolean seated = false;
    try {
      if (!found.attributes().overrideRedirect()) {
        boolean quiet = profile.cardinal(Name._NET_WM_USER_TIME).orElse(1) == 0;
        if (!seatDock(found)) {
          desk.update(
              Opening.open(
                  desk.state(), arrival(found, quiet ? Arrival.Manner.QUIET : Arrival.Manner.NEW)));
        }
        frames.add(found);
        seated = true;
      }
    } finally {
      if (!seated) { // Better unmanaged than never seen.
        x.send(new MapWindow(profile.window));
      }
    }
  }

  private boolean seatDock(Inquiry.Findings found) {
    WindowType type = found.profile().type();
    if (type != WindowType.DOCK && type != WindowType.DESKTOP) {
      return false;
    }
    desk.change(
        state ->
            state.with(
                state
                    .screen()
                    .with(
                        new Dock(
                            found.profile().id(),
                            type == WindowType.DESKTOP,
                            found.rect(),
                            found.profile().struts()))));
    return true;
  }

  private Arrival arrival(Inquiry.Findings found, Arrival.Manner manner) {
    Profile profile = found.profile();
    Hints hints = profile.hints();
    OptionalInt desktop = profile.cardinal(Name._NET_WM_DESKTOP);
    boolean isNew = manner != Arrival.Manner.ADOPTED;
    if (isNew && desktop.isEmpty()) {
      desktop = reception.launchedOn(profile.text(Name._NET_STARTUP_ID), hints);
    }
    Flags flags = isNew ? profile.flags() : profile.flags().with(Flag.HIDDEN, false);
    return new Arrival(
        new Client(profile.id(), hints, reception.judge(hints), flags, null, 0, 0),
        found.rect(),
        profile.choosesPosition(found.geometry()),
        desktop,
        manner,
        isNew && hints.pid() > 0 && Swallowing.isPossible(desk.state())
            ? reception.ancestors(hints.pid())
            : List.of());
  }

  private void refresh(Frame frame, Map<Name, Cookie<Property>> answers) {
    Profile profile = frame.profile;
    boolean wasUrgent = profile.wmHints().urgent();
    answers.forEach((name, answer) -> answer.reply().ifPresent(value -> profile.put(name, value)));
    frames.refreshed(frame);
    State state = desk.state();
    Optional<Dock> dock = state.screen().findDock(frame.id());
    if (dock.isPresent()) {
      if (!dock.get().struts().equals(profile.struts())) {
        desk.update(
            state.with(
                state
                    .screen()
                    .with(
                        new Dock(
                            frame.id(),
                            dock.get().isDesktop(),
                            dock.get().rect(),
                            profile.struts()))));
      }
      return;
    }
    Hints hints = profile.hints();
    state = Opening.rehint(state, frame.id(), hints);
    if (profile.wmHints().urgent() != wasUrgent) {
      state = WindowStates.set(state, frame.id(), Flag.URGENT, !wasUrgent);
    }
    desk.update(
        frame.namesItsClassAtLast(hints)
            ? Opening.judgeAgain(state, frame.id(), reception.judge(hints))
            : state);
  }
}
