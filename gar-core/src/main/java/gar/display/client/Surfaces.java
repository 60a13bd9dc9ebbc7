package gar.display.client;

import static java.util.Objects.requireNonNull;

import gar.display.root.FramePool;
import gar.display.root.FramePool.FrameWindows;
import gar.display.root.GarAtom;
import gar.display.root.ManagedScreen;
import gar.display.ui.AsyncPainter;
import gar.scene.Surface;
import gar.x11.Connection;
import gar.x11.hints.Atoms;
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
      byKey.computeIfAbsent(surface.key(), this::create).place(surface);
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
    for (String key : gone) {
      SurfaceWindow window = requireNonNull(byKey.remove(key));
      window.stopPainting();
      SurfaceWindow.releaseGuests(x, key, window.window);
      pool.destroy(window.windows);
    }
    return true;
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

  private SurfaceWindow create(String key) {
    FrameWindows windows = pool.take(x.setup().visual());
    atoms.set(windows.frame(), GarAtom._GAR_SURFACE, atoms.utf8(key));
    x.send(new ReparentWindow(windows.frame(), x.root(), 0, 0));
    return new SurfaceWindow(x, painter, windows);
  }
}
