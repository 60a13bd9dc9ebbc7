package gar.display.client;

import gar.collect.Lists;
import gar.command.Change;
import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.display.root.RootProperties;
import gar.geometry.Point;
import gar.model.Dock;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.EventEnvelope;
import gar.x11.extension.Shape;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Event;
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
import java.util.Set;
import java.util.concurrent.Executor;

/**
 * Windows coming, changing and going. What needs an answer from the server waits until the events
 * at hand are all read, and is then asked in one round trip.
 */
public final class ClientTracker {
  private final ManagedScreen screen;
  private final Connection x;
  private final Atoms atoms;
  private final Store store;
  private final Frames frames;
  private final ManageHooks hooks;
  private final NewWindows descriptions;
  private final UnmanagedStruts unmanaged;
  private final Executor steps;
  private final Set<Window> mapRequests = new LinkedHashSet<>();
  private final Map<Window, Set<AtomName>> changed = new LinkedHashMap<>();

  /** Each window is dealt with in one of the {@code steps}, so that a failure spares the others. */
  public ClientTracker(
      ManagedScreen screen, Store store, Frames frames, ManageHooks hooks, Executor steps) {
    this.screen = screen;
    this.x = screen.x();
    this.atoms = screen.atoms();
    this.store = store;
    this.frames = frames;
    this.hooks = hooks;
    this.unmanaged = new UnmanagedStruts(screen, store, frames);
    this.descriptions = new NewWindows(screen, hooks);
    this.steps = steps;
  }

  /** Takes on the windows that are already there, and returns those that are not docks. */
  public List<NewWindow> adopt() {
    ExistingWindows existing = ExistingWindows.find(screen, Frame.EVENTS);
    existing.placeCeiling(screen, store.state().monitors());
    existing.overrideRedirect().forEach(unmanaged::watch);
    screen.pool().reserve(existing.toManage().size());
    List<RetainedFrames.Found> framed = frames.inherit(existing.retained());
    List<WindowQuery> inFrames =
        Lists.map(framed, found -> new WindowQuery(screen, found.client()));
    List<WindowQuery> onRoot =
        Lists.map(existing.toManage(), window -> new WindowQuery(screen, window));
    List<NewWindow> newWindows = new ArrayList<>();
    for (int i = 0; i < framed.size(); i++) {
      Point corner = framed.get(i).corner();
      WindowQuery.WindowInfo found =
          inFrames.get(i).info().map(info -> info.at(corner)).orElse(null);
      frames.adopt(framed.get(i), found, i);
      if (found != null && !manageDock(found)) {
        newWindows.add(descriptions.adopted(found));
      }
    }
    for (WindowQuery query : onRoot) {
      WindowQuery.WindowInfo found = query.info().orElse(null);
      if (found != null && !found.isTrayIcon()) {
        frames.add(found).adopted = !existing.followsAGar();
        if (!manageDock(found)) {
          newWindows.add(
              existing.followsAGar()
                  ? descriptions.opened(found, store.state())
                  : descriptions.adopted(found));
        }
      }
    }
    return newWindows;
  }

  /** The windows that the last gar still manages, with nothing done to them. */
  public List<NewWindow> preview() {
    List<NewWindow> windows = new ArrayList<>();
    for (RetainedFrames.Found framed : ExistingWindows.find(screen, 0).retained().frames()) {
      new WindowQuery(screen, framed.client())
          .info()
          .ifPresent(found -> windows.add(descriptions.adopted(found.at(framed.corner()))));
    }
    return windows;
  }

  /** Takes every frame apart. */
  public void releaseAll() {
    RetainedFrames.onRoot(x, atoms).releaseFrames(x, atoms, screen.pool().ceiling);
    RootProperties.clear(x, atoms);
    x.sync();
    screen.pool().destroyAll();
  }

  /** Whether gar has yet to learn something about a window. */
  public boolean hasPendingQuery(Window window) {
    return mapRequests.contains(window) || changed.containsKey(window);
  }

  public void handle(EventEnvelope envelope) {
    Event event = envelope.event();
    unmanaged.handle(event);
    if (event instanceof UnmapNotify notice) {
      on(notice, envelope);
    } else if (event instanceof PropertyNotify notice) {
      on(notice);
    } else if (event instanceof MapRequest request) {
      on(request);
    } else if (event instanceof DestroyNotify notice) {
      on(notice);
    } else if (event instanceof ReparentNotify notice) {
      on(notice, envelope.sequence());
    } else if (event instanceof Shape.Notify notice) {
      Optional.ofNullable(frames.ofClient(notice.affectedWindow()))
          .ifPresent(frame -> frame.on(notice));
    }
  }

  private void on(MapRequest event) {
    Frame frame = frames.ofClient(event.window());
    if (frame == null) {
      frames.releaseNow(event.window());
      mapRequests.add(event.window());
    } else if (store.state().find(frame.id()).isPresent()) {
      store.dispatch(new Change.MapRequested(frame.id()));
    }
  }

  /** A client withdraws a window that is already unmapped with a synthetic event (ICCCM 4.1.4). */
  private void on(UnmapNotify event, EventEnvelope envelope) {
    Frame frame = frames.ofClient(event.window());
    if (frame == null) {
      // A real event for a window that is arriving is from before it was mapped again.
      if (envelope.synthetic()) {
        mapRequests.remove(event.window());
      }
    } else if (envelope.synthetic() || !frame.isOwnUnmap(envelope.sequence())) {
      unmanage(frame);
    }
  }

  private void on(DestroyNotify event) {
    mapRequests.remove(event.window());
    Frame frame = frames.ofClient(event.window());
    if (frame != null) {
      unmanage(frame);
    }
    frames.destroyed(event.window());
  }

  /** Another client, such as a tray, has taken the window. */
  private void on(ReparentNotify event, long sequence) {
    Frame frame = frames.ofClient(event.window());
    if (event.parent().equals(x.root()) && (frame == null || !frame.framedBefore(sequence))) {
      return; // gar itself reparented it, or the last manager did.
    } else if (frames.isFrame(event.parent())) {
      return;
    }
    mapRequests.remove(event.window());
    if (frame != null) {
      unmanage(frame);
    }
    frames.taken(event.window(), event.parent(), sequence);
  }

  private void on(PropertyNotify event) {
    AtomName name = atoms.nameOf(event.atom());
    if (ClientProperties.WATCHED.contains(name) && frames.ofClient(event.window()) != null) {
      changed.computeIfAbsent(event.window(), window -> EnumSet.noneOf(AtomName.class)).add(name);
    }
  }

  public boolean hasNewWindows() {
    return !mapRequests.isEmpty();
  }

  /** Queries the windows that have come or changed, and says whether any came. */
  public boolean queryPending() {
    boolean anyCame = !mapRequests.isEmpty();
    List<Runnable> due = unmanaged.query();
    if (!anyCame && changed.isEmpty() && due.isEmpty()) {
      return false;
    }
    changed.forEach(
        (window, names) -> {
          Frame frame = frames.ofClient(window);
          if (frame != null) {
            Map<AtomName, Cookie<Property>> answers = new HashMap<>();
            names.forEach(name -> answers.put(name, x.ask(frame.properties.query(name))));
            due.add(() -> refresh(frame, answers));
          }
        });
    screen.pool().reserve(mapRequests.size());
    for (Window window : mapRequests) {
      WindowQuery query = new WindowQuery(screen, window);
      due.add(() -> query.info().ifPresent(this::manage));
    }
    changed.clear();
    mapRequests.clear();
    for (Runnable step : due) {
      steps.execute(step);
    }
    return anyCame;
  }

  private void unmanage(Frame frame) {
    store.dispatch(new Change.WindowGone(frame.id()));
    frames.unmanage(frame);
  }

  private void manage(WindowQuery.WindowInfo found) {
    ClientProperties properties = found.properties();
    if (found.isTrayIcon()) {
      return; // Its tray will take and show it.
    }
    boolean managed = false;
    try {
      if (!found.attributes().overrideRedirect()) {
        boolean launched = false;
        if (!manageDock(found)) {
          NewWindow window = descriptions.opened(found, store.state());
          store.dispatch(new Change.WindowMapped(window));
          launched = window.startedOn() != null;
        }
        frames.add(found).launched = launched;
        managed = true;
      }
    } finally {
      if (!managed) { // A window that cannot be managed is still shown.
        x.send(new MapWindow(properties.window));
      }
    }
  }

  private boolean manageDock(WindowQuery.WindowInfo found) {
    WindowType type = found.properties().type();
    if (type != WindowType.DOCK && type != WindowType.DESKTOP) {
      return false;
    }
    ClientProperties properties = found.properties();
    Dock.Kind kind =
        type == WindowType.DESKTOP
            ? Dock.Kind.DESKTOP
            : properties.states().has(WindowState.BELOW) ? Dock.Kind.BELOW : Dock.Kind.BAR;
    Dock dock = Docks.of(properties, kind, found.rect(), store.state().screen());
    store.dispatch(new Change.DockChanged(dock));
    return true;
  }

  private void refresh(Frame frame, Map<AtomName, Cookie<Property>> answers) {
    ClientProperties properties = frame.properties;
    boolean wasUrgent = properties.wmHints().urgent();
    answers.forEach(
        (name, answer) -> answer.reply().ifPresent(value -> properties.put(name, value)));
    frames.markDirty(frame);
    Optional<Dock> dock = store.state().screen().findDock(frame.id());
    if (dock.isPresent()) {
      Dock now = Docks.of(properties, dock.get().kind(), dock.get().rect(), store.state().screen());
      if (!dock.get().struts().equals(now.struts())) {
        store.dispatch(new Change.DockChanged(now));
      }
      return;
    }
    Hints hints = properties.hints();
    store.dispatch(new Change.HintsChanged(frame.id(), hints));
    if (properties.wmHints().urgent() != wasUrgent && !properties.urgencyIsMirrored) {
      store.dispatch(new Change.StateRequested(frame.id(), WindowState.URGENT, !wasUrgent));
    }
    hooks.applyLateRules(frame.id());
  }
}
