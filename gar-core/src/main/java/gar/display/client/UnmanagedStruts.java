package gar.display.client;

import gar.command.Change;
import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.geometry.Rect;
import gar.model.Dock;
import gar.tree.WindowId;
import gar.x11.Cookie;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Event.MapNotify;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Property;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows the struts of override-redirect windows, such as polybar with that option. */
final class UnmanagedStruts {
  private static final List<AtomName> STRUTS =
      List.of(AtomName._NET_WM_STRUT, AtomName._NET_WM_STRUT_PARTIAL);

  private final ManagedScreen screen;
  private final Store store;
  private final Frames frames;
  private final Set<Window> mapped = new HashSet<>();
  private final Set<Window> stale = new HashSet<>();

  UnmanagedStruts(ManagedScreen screen, Store store, Frames frames) {
    this.screen = screen;
    this.store = store;
    this.frames = frames;
  }

  /** Begins to follow an override-redirect window that is in sight, unless it is gar's own. */
  void watch(Window window) {
    if (!screen.x().owns(window) && !frames.isFrame(window) && mapped.add(window)) {
      screen.x().setAttribute(window, Attribute.EVENT_MASK, EventMask.PROPERTY_CHANGE);
      stale.add(window);
    }
  }

  void handle(Event event) {
    if (event instanceof MapNotify notice
        && notice.overrideRedirect()
        && notice.event().equals(screen.x().root())) {
      watch(notice.window());
    } else if (event instanceof UnmapNotify notice && mapped.remove(notice.window())) {
      stale.remove(notice.window());
      forget(notice.window());
    } else if (event instanceof ConfigureNotify notice && isDock(notice.window())) {
      stale.add(notice.window());
    } else if (event instanceof PropertyNotify notice
        && mapped.contains(notice.window())
        && STRUTS.stream().anyMatch(name -> screen.atoms().get(name).equals(notice.atom()))) {
      stale.add(notice.window());
    }
  }

  /** Asks about the windows that have come or changed, and returns what acts on the answers. */
  List<Runnable> query() {
    List<Runnable> steps = new ArrayList<>();
    for (Window window : stale) {
      ClientProperties properties = new ClientProperties(window, screen);
      Cookie<Geometry> geometry = screen.x().ask(new GetGeometry(window));
      for (AtomName name : STRUTS) {
        Cookie<Property> answer = screen.x().ask(properties.query(name));
        steps.add(() -> properties.put(name, answer.reply().orElse(Property.UNSET)));
      }
      steps.add(() -> geometry.reply().ifPresent(size -> update(properties, size)));
    }
    stale.clear();
    return steps;
  }

  private void update(ClientProperties properties, Geometry size) {
    Rect rect = new Rect(size.x(), size.y(), size.width(), size.height());
    if (properties.struts().isEmpty()) {
      forget(properties.window);
    } else {
      store.dispatch(
          new Change.DockChanged(
              new Dock(properties.id(), Dock.Kind.UNMANAGED, rect, properties.struts())));
    }
  }

  private void forget(Window window) {
    if (isDock(window)) {
      store.dispatch(new Change.WindowGone(new WindowId(window.id())));
    }
  }

  private boolean isDock(Window window) {
    return store
        .state()
        .screen()
        .findDock(new WindowId(window.id()))
        .filter(dock -> dock.kind() == Dock.Kind.UNMANAGED)
        .isPresent();
  }
}
