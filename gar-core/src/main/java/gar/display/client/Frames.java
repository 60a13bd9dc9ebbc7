package gar.display.client;

import gar.display.ui.AsyncPainter;
import gar.model.WindowId;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Colormap;
import gar.x11.protocol.GraphicsRequests.CreateColormap;
import gar.x11.protocol.ServerRequests.GrabServer;
import gar.x11.protocol.ServerRequests.UngrabServer;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Attributes;
import gar.x11.protocol.WindowRequests.Family;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.GetGeometry;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.QueryTree;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The frames of managed windows, and of those that have left since the last render. */
public final class Frames {
  private final Connection x;
  private final Atoms atoms;
  private final AsyncPainter painter;
  private final Map<Window, Frame> byClient = new HashMap<>();
  private final Map<Window, Frame> byFrame = new HashMap<>();
  private final Set<Frame> dirty = new LinkedHashSet<>();
  private final Map<Integer, Colormap> colormaps = new HashMap<>();

  /** These wait, because the next event may say that the window is destroyed or reparented. */
  private final Map<Window, Frame> leaving = new HashMap<>();

  private final List<Frame> empty = new ArrayList<>();

  public Frames(Connection x, Atoms atoms, AsyncPainter painter) {
    this.x = x;
    this.atoms = atoms;
    this.painter = painter;
    colormaps.put(x.setup().visual(), x.setup().colormap());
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

  public boolean isFrame(Window window) {
    return byFrame.containsKey(window);
  }

  /** A frame has its client's visual, so that a compositor sees the client's alpha through it. */
  Frame add(WindowQuery.WindowInfo found) {
    int visual = found.geometry().depth() == 0 ? x.setup().visual() : found.attributes().visual();
    Colormap colormap = colormaps.get(visual);
    if (colormap == null) {
      colormap = new Colormap(x.newId());
      x.send(new CreateColormap(colormap, x.root(), visual));
      colormaps.put(visual, colormap);
    }
    Frame frame = new Frame(x, atoms, painter, found, visual, colormap);
    byClient.put(found.properties().window, frame);
    byFrame.put(frame.window, frame);
    return frame;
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
      frame.destroy();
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
