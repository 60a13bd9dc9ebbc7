package gar.display.client;

import gar.command.Store;
import gar.model.Client;
import gar.model.Dock;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.WindowType;
import gar.ops.Manage;
import gar.ops.NewWindow;
import gar.ops.StateToggles;
import gar.ops.Swallowing;
import gar.ops.Visibility;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.EventEnvelope;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Event.DestroyNotify;
import gar.x11.protocol.Event.MapRequest;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.ReparentNotify;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.Property;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.MapWindow;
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
public final class ClientTracker {
  private final Connection x;
  private final Atoms atoms;
  private final Store store;
  private final Frames frames;
  private final ManageHooks hooks;
  private final Set<Window> mapRequests = new LinkedHashSet<>();
  private final Map<Window, Set<AtomName>> changed = new LinkedHashMap<>();

  public ClientTracker(Connection x, Atoms atoms, Store store, Frames frames, ManageHooks hooks) {
    this.x = x;
    this.atoms = atoms;
    this.store = store;
    this.frames = frames;
    this.hooks = hooks;
  }

  /**
   * Takes on windows that are already there. {@code seat} puts those that are not docks on the
   * desk.
   */
  public void adopt(List<Window> windows, BiFunction<State, List<NewWindow>, State> position) {
    List<NewWindow> newWindows = new ArrayList<>();
    for (WindowQuery query : Lists.map(windows, window -> new WindowQuery(x, atoms, window))) {
      query
          .info()
          .filter(found -> !found.isTrayIcon())
          .ifPresent(
              found -> {
                frames.add(found);
                if (!manageDock(found)) {
                  newWindows.add(newWindow(found, NewWindow.Origin.ADOPTED));
                }
              });
    }
    store.update(position.apply(store.state(), newWindows));
  }

  /** Whether gar has yet to learn something about a window. */
  public boolean hasPendingQuery(Window window) {
    return mapRequests.contains(window) || changed.containsKey(window);
  }

  public void on(MapRequest event) {
    Frame frame = frames.ofClient(event.window());
    if (frame == null) {
      frames.releaseNow(event.window());
      mapRequests.add(event.window());
    } else if (store.state().find(frame.id()).isPresent()) {
      store.update(Visibility.unminimize(store.state(), frame.id()));
    }
  }

  /** A client withdraws a window that is already unmapped with a synthetic event (ICCCM 4.1.4). */
  public void on(UnmapNotify event, EventEnvelope envelope) {
    Frame frame = frames.ofClient(event.window());
    if (frame == null) {
      // A real event for a window that is arriving is from its last life.
      if (envelope.synthetic()) {
        mapRequests.remove(event.window());
      }
    } else if (envelope.synthetic() || !frame.isOwnUnmap(envelope.sequence())) {
      unmanage(frame);
    }
  }

  public void on(DestroyNotify event) {
    mapRequests.remove(event.window());
    Frame frame = frames.ofClient(event.window());
    if (frame != null) {
      unmanage(frame);
    }
    frames.destroyed(event.window());
  }

  /** Another client, such as a tray, has taken the window. */
  public void on(ReparentNotify event, long sequence) {
    Frame frame = frames.ofClient(event.window());
    if (event.parent().equals(x.root()) && (frame == null || !frame.framedBefore(sequence))) {
      return; // gar itself let it go, or the last manager did.
    } else if (frames.isFrame(event.parent())) {
      return;
    }
    mapRequests.remove(event.window());
    if (frame != null) {
      unmanage(frame);
    }
    frames.taken(event.window(), event.parent(), sequence);
  }

  public void on(PropertyNotify event) {
    AtomName name = atoms.nameOf(event.atom());
    if (ClientProperties.WATCHED.contains(name) && frames.ofClient(event.window()) != null) {
      changed.computeIfAbsent(event.window(), window -> EnumSet.noneOf(AtomName.class)).add(name);
    }
  }

  /**
   * Asks about every window that has come or changed, acts on the answers, and says if any came.
   */
  public boolean queryPending() {
    boolean anyCame = !mapRequests.isEmpty();
    if (!anyCame && changed.isEmpty()) {
      return false;
    }
    List<Runnable> steps = new ArrayList<>();
    changed.forEach(
        (window, names) -> {
          Frame frame = frames.ofClient(window);
          if (frame != null) {
            Map<AtomName, Cookie<Property>> answers = new HashMap<>();
            names.forEach(name -> answers.put(name, x.ask(frame.properties.query(name))));
            steps.add(() -> refresh(frame, answers));
          }
        });
    for (Window window : mapRequests) {
      WindowQuery query = new WindowQuery(x, atoms, window);
      steps.add(() -> query.info().ifPresent(this::manage));
    }
    changed.clear();
    mapRequests.clear();
    steps.forEach(store::attempt);
    return anyCame;
  }

  private void unmanage(Frame frame) {
    store.update(Manage.unmanage(store.state(), frame.id()));
    frames.unmanage(frame);
  }

  private void manage(WindowQuery.WindowInfo found) {
    ClientProperties properties = found.properties();
    if (found.isTrayIcon()) {
      return; // Its tray will take and show it.
    }
    boolean seated = false;
    try {
      if (!found.attributes().overrideRedirect()) {
        boolean quiet = properties.cardinal(AtomName._NET_WM_USER_TIME).orElse(1) == 0;
        if (!manageDock(found)) {
          store.update(
              Manage.manage(
                  store.state(),
                  newWindow(found, quiet ? NewWindow.Origin.QUIET : NewWindow.Origin.NEW)));
        }
        frames.add(found);
        seated = true;
      }
    } finally {
      if (!seated) { // Better unmanaged than never seen.
        x.send(new MapWindow(properties.window));
      }
    }
  }

  private boolean manageDock(WindowQuery.WindowInfo found) {
    WindowType type = found.properties().type();
    if (type != WindowType.DOCK && type != WindowType.DESKTOP) {
      return false;
    }
    store.change(
        state ->
            state.with(
                state
                    .screen()
                    .with(
                        new Dock(
                            found.properties().id(),
                            type == WindowType.DESKTOP,
                            found.rect(),
                            found.properties().struts()))));
    return true;
  }

  private NewWindow newWindow(WindowQuery.WindowInfo found, NewWindow.Origin origin) {
    ClientProperties properties = found.properties();
    Hints hints = properties.hints();
    OptionalInt desktop = properties.cardinal(AtomName._NET_WM_DESKTOP);
    boolean isNew = origin != NewWindow.Origin.ADOPTED;
    if (isNew && desktop.isEmpty()) {
      desktop = hooks.launchedOn(properties.text(AtomName._NET_STARTUP_ID), hints);
    }
    WindowStates flags =
        isNew ? properties.states() : properties.states().with(WindowState.HIDDEN, false);
    return new NewWindow(
        new Client(properties.id(), hints, hooks.applyRules(hints), flags, null, 0, 0),
        found.rect(),
        properties.choosesPosition(found.geometry()),
        desktop,
        origin,
        isNew && hints.pid() > 0 && Swallowing.isPossible(store.state())
            ? hooks.ancestors(hints.pid())
            : List.of());
  }

  private void refresh(Frame frame, Map<AtomName, Cookie<Property>> answers) {
    ClientProperties properties = frame.properties;
    boolean wasUrgent = properties.wmHints().urgent();
    answers.forEach(
        (name, answer) -> answer.reply().ifPresent(value -> properties.put(name, value)));
    frames.markDirty(frame);
    State state = store.state();
    Optional<Dock> dock = state.screen().findDock(frame.id());
    if (dock.isPresent()) {
      if (!dock.get().struts().equals(properties.struts())) {
        store.update(
            state.with(
                state
                    .screen()
                    .with(
                        new Dock(
                            frame.id(),
                            dock.get().isDesktop(),
                            dock.get().rect(),
                            properties.struts()))));
      }
      return;
    }
    Hints hints = properties.hints();
    state = Manage.updateHints(state, frame.id(), hints);
    if (properties.wmHints().urgent() != wasUrgent) {
      state = StateToggles.set(state, frame.id(), WindowState.URGENT, !wasUrgent);
    }
    store.update(
        frame.takeLateClass(hints)
            ? Manage.reapplyRules(state, frame.id(), hooks.applyRules(hints))
            : state);
  }
}
