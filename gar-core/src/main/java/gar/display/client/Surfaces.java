package gar.display.client;

import static java.util.Objects.requireNonNull;

import gar.display.root.FramePool;
import gar.display.root.FramePool.FrameWindows;
import gar.display.root.GarAtom;
import gar.display.root.ManagedScreen;
import gar.display.ui.AsyncPainter;
import gar.scene.Surface;
import gar.ui.Colors;
import gar.x11.Connection;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ReparentWindow;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The windows of the scene's surfaces, by their keys. */
public final class Surfaces {
  private final Connection x;
  private final Atoms atoms;
  private final FramePool pool;
  private final AsyncPainter painter;
  private final Map<String, SurfaceWindow> byKey = new HashMap<>();

  Surfaces(ManagedScreen screen, AsyncPainter painter) {
    this.x = screen.x();
    this.atoms = screen.atoms();
    this.pool = screen.pool();
    this.painter = painter;
  }

  public SurfaceWindow of(Surface surface) {
    return requireNonNull(byKey.get(surface.key()));
  }

  /** The surface that a window shows, if it is one of these. */
  public Optional<Surface> shownBy(Window window) {
    return byKey.values().stream()
        .filter(each -> each.window.equals(window))
        .findFirst()
        .map(SurfaceWindow::surface);
  }

  /**
   * Gives each surface a window in its place. A new one stays unmapped until it has been stacked.
   */
  public void place(List<Surface> surfaces) {
    for (Surface surface : surfaces) {
      SurfaceWindow old = byKey.get(surface.key());
      // A window cannot change its depth, so a compositor that comes or goes may need a new one.
      if (old != null && old.isTranslucent() != surface.content().isTranslucent()) {
        destroy(surface.key());
      }
      byKey.computeIfAbsent(surface.key(), key -> create(surface)).place(surface);
    }
  }

  /** Maps the surfaces, destroys all others, and says whether any went. */
  boolean showOnly(List<Surface> surfaces) {
    surfaces.forEach(surface -> of(surface).map());
    if (byKey.size() == surfaces.size()) {
      return false;
    }
    Set<String> gone = new HashSet<>(byKey.keySet());
    surfaces.forEach(surface -> gone.remove(surface.key()));
    gone.forEach(this::destroy);
    return true;
  }

  private void destroy(String key) {
    SurfaceWindow window = requireNonNull(byKey.remove(key));
    window.stopPainting();
    SurfaceWindow.releaseGuests(x, key, window.window);
    pool.destroy(window.windows);
  }

  /** Takes up a surface of the last gar's. Its picture stays until there is a new one. */
  void inherit(String key, FrameWindows windows) {
    SurfaceWindow twin = byKey.put(key, new SurfaceWindow(x, painter, windows));
    if (twin != null) {
      pool.destroy(twin.windows);
    }
  }

  Collection<SurfaceWindow> all() {
    return byKey.values();
  }

  private SurfaceWindow create(Surface surface) {
    FrameWindows windows = pool.take(painter.visualFor(surface.content()));
    if (surface.content().isTranslucent()) {
      x.setAttribute(windows.frame(), Attribute.BACK_PIXEL, Colors.TRANSPARENT);
    }
    atoms.set(windows.frame(), GarAtom._GAR_SURFACE, atoms.utf8(surface.key()));
    x.send(new ReparentWindow(windows.frame(), x.root(), 0, 0));
    return new SurfaceWindow(x, painter, windows);
  }
}
