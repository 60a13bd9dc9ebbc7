package gar.display.client;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.display.root.FramePool;
import gar.display.root.FramePool.FrameWindows;
import gar.display.root.ManagedScreen;
import gar.display.ui.AsyncPainter;
import gar.scene.Stacked;
import gar.scene.Surface;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.Atoms;
import gar.x11.protocol.ServerRequests.GrabServer;
import gar.x11.protocol.ServerRequests.UngrabServer;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.Family;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.KillClient;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The frames of managed windows, and of those that have left since the last render. */
public final class Frames {
  public final Surfaces surfaces;
  private final Connection x;
  private final Atoms atoms;
  private final AsyncPainter painter;
  private final FramePool pool;
  private final Map<Window, Frame> byClient = new HashMap<>();
  private final Map<Window, Frame> byFrame = new HashMap<>();
  private final Set<Frame> dirty = new LinkedHashSet<>();

  /**
   * The ceilings of earlier gars. Each holds one of the server's client slots until its frames are
   * gone.
   */
  private final List<Window> inherited = new ArrayList<>();

  private boolean inheritedChanged;

  /** These wait, because the next event may say that the window is destroyed or reparented. */
  private final Map<Window, Frame> leaving = new HashMap<>();

  private final List<Frame> empty = new ArrayList<>();

  public Frames(ManagedScreen screen, AsyncPainter painter) {
    this.x = screen.x();
    this.atoms = screen.atoms();
    this.pool = screen.pool();
    this.painter = painter;
    this.surfaces = new Surfaces(screen, painter);
  }

  public @Nullable Frame of(WindowId id) {
    return ofClient(new Window(id.value()));
  }

  public @Nullable Frame ofClient(Window client) {
    return byClient.get(client);
  }

  public @Nullable Frame ofFrame(Window frame) {
    Frame found = byFrame.get(frame);
    return found != null && byClient.get(found.client) == found ? found : null;
  }

  /** A surface counts too. */
  public boolean isFrame(Window window) {
    return byFrame.containsKey(window) || surfaces.shownBy(window).isPresent();
  }

  Frame add(WindowQuery.WindowInfo found) {
    return add(found, pool.take(found.attributes().visual()));
  }

  /**
   * Clears up what earlier gars have left, and returns the frames whose clients are still in use.
   */
  List<RetainedFrames.Found> inherit(RetainedFrames retained) {
    for (RetainedFrames.Owner owner : retained.owners()) {
      inherited.add(owner.ceiling());
      x.send(new DestroyWindow(owner.holder()));
    }
    inheritedChanged = true;
    for (RetainedFrames.Found found :
        Lists.filter(retained.frames(), RetainedFrames.Found::withdrawn)) {
      if (found.surface().isEmpty()) {
        RetainedFrames.unframe(x, atoms, found);
      } else {
        surfaces.inherit(found.surface(), found.windows());
      }
    }
    return Lists.filter(retained.frames(), found -> !found.withdrawn());
  }

  /** Takes up an inherited frame, with its place in the stack, unless its client has just gone. */
  void adopt(RetainedFrames.Found frame, WindowQuery.@Nullable WindowInfo client, int place) {
    if (client == null) {
      pool.destroy(frame.windows());
    } else {
      add(client, frame.windows()).inherit(frame, place);
    }
  }

  private Frame add(WindowQuery.WindowInfo found, FrameWindows windows) {
    Frame frame = new Frame(x, atoms, painter, found, windows);
    byClient.put(found.properties().window, frame);
    byFrame.put(frame.window, frame);
    return frame;
  }

  /** Makes more spare frames, and frees the slots of earlier gars that have no frame left. */
  public void refillPool() {
    pool.refill();
    if (inheritedChanged) {
      inheritedChanged = false;
      Set<Integer> inUse = new HashSet<>();
      byFrame.keySet().forEach(frame -> inUse.add(x.clientOf(frame)));
      surfaces.all().forEach(surface -> inUse.add(x.clientOf(surface.window)));
      for (Window ceiling : Lists.filter(inherited, each -> !inUse.contains(x.clientOf(each)))) {
        inherited.remove(ceiling);
        x.send(new KillClient(ceiling));
      }
    }
  }

  public StackedWindow windowOf(Stacked stacked) {
    return stacked instanceof WindowScene scene
        ? requireNonNull(of(scene.window()))
        : surfaces.of((Surface) stacked);
  }

  /** Shows these surfaces and no others, and says whether any went. */
  public boolean showSurfaces(List<Surface> wanted) {
    boolean anyWent = surfaces.showOnly(wanted);
    inheritedChanged |= anyWent && !inherited.isEmpty();
    return anyWent;
  }

  /** The client has changed a property that gar passes on or answers. */
  void markDirty(Frame frame) {
    dirty.add(frame);
  }

  /** The client has asked for a geometry, and is told the one that it has (ICCCM 4.1.5). */
  public void queueConfigureNotify(Frame frame) {
    frame.queueConfigureNotify();
    dirty.add(frame);
  }

  void unmanage(Frame frame) {
    byClient.remove(frame.client);
    dirty.remove(frame);
    leaving.put(frame.client, frame);
  }

  /** For a window that is mapped again at once: its properties must stay. */
  public void releaseNow(Window client) {
    Frame frame = leaving.remove(client);
    if (frame != null) {
      frame.withdraw(x.root());
      empty.add(frame);
    }
  }

  void destroyed(Window client) {
    Frame frame = leaving.remove(client);
    if (frame != null) {
      empty.add(frame);
    }
  }

  /** If gar framed the window only after it was taken, it is handed back. */
  void taken(Window client, Window parent, long sequence) {
    Frame frame = leaving.remove(client);
    if (frame != null) {
      if (frame.framedBefore(sequence)) {
        frame.stopWatching();
      } else {
        frame.withdraw(parent);
      }
      empty.add(frame);
    }
  }

  /** Answers clients, releases those that left, and says whether any frame went. */
  public boolean flush() {
    dirty.forEach(Frame::flush);
    dirty.clear();
    if (!leaving.isEmpty()) {
      release();
    }
    boolean any = !empty.isEmpty();
    for (Frame frame : empty) {
      byFrame.remove(frame.window);
      frame.stopPainting();
      pool.destroy(frame.windows);
      inheritedChanged |= !pool.creator.owns(frame.window);
    }
    empty.clear();
    return any;
  }

  /** The server is grabbed, since a tray may just have reparented one of the windows. */
  private void release() {
    leaving.values().forEach(frame -> x.send(new UnmapWindow(frame.window)));
    x.send(new GrabServer());
    List<Runnable> answers = new ArrayList<>();
    for (Frame frame : leaving.values()) {
      Cookie<Family> family = x.ask(new QueryTree(frame.client));
      Cookie<Attributes> attributes = x.ask(new GetWindowAttributes(frame.client));
      Cookie<Geometry> geometry = x.ask(new GetGeometry(frame.client));
      answers.add(() -> release(frame, family.reply(), attributes.reply(), geometry.reply()));
    }
    leaving.clear();
    answers.forEach(Runnable::run);
    x.send(new UngrabServer());
  }

  private void release(
      Frame frame,
      Optional<Family> family,
      Optional<Attributes> attributes,
      Optional<Geometry> geometry) {
    if (family.isEmpty() || !family.get().parent().equals(frame.window)) {
      frame.stopWatching();
    } else {
      if (attributes.orElseThrow().overrideRedirect() && attributes.get().isMapped()) {
        frame.withdrawMapped(geometry.orElseThrow());
      } else {
        frame.withdraw(x.root());
      }
      frame.wmProperties.erase();
    }
    empty.add(frame);
  }
}
