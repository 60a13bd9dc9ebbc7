package gar.display.client;

import static java.util.Objects.requireNonNull;

import gar.display.root.FramePool.FrameWindows;
import gar.display.ui.AsyncPainter;
import gar.display.ui.ContentWindow;
import gar.display.ui.WindowPictures;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.x11.Connection;
import gar.x11.extension.Composite;
import gar.x11.extension.Shape;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Event.ConfigureNotify;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabButton;
import gar.x11.protocol.InputRequests.UngrabButton;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.Configure;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Mask.ModMask;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ChangeWindowAttributes;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.Geometry;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.ReparentWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The window that gar puts around a client. It remembers what it shows, and sends only changes. */
public final class Frame extends StackedWindow {
  private static final int CLICKS = EventMask.BUTTON_PRESS | EventMask.BUTTON_RELEASE;
  private static final long OPENING_NANOS = 5_000_000_000L;

  /** Until a program has drawn its window, that may show what was on the screen before. */
  private static final long DRAWING_NANOS = 300_000_000;

  private static final long FRESH_NANOS = 700_000_000;

  static final int EVENTS =
      EventMask.SUBSTRUCTURE_REDIRECT
          | EventMask.SUBSTRUCTURE_NOTIFY
          | CLICKS
          | EventMask.ENTER_WINDOW
          | EventMask.FOCUS_CHANGE;

  public final Window client;
  public final ClientProperties properties;
  public final WmProperties wmProperties;

  /** Whether X's focus is in it. If not, a click must reach gar, even if gar has focused it. */
  boolean hasKeyboard;

  boolean adopted;

  /** Whether gar started its program. */
  boolean launched;

  private final long openedAt = System.nanoTime();
  private final Connection x;

  final FrameWindows windows;
  private final int visual;
  private int ownBorder;
  private final Set<Integer> shapes;
  private final ContentWindow titleBar;
  private final FrameBorder border;
  private final WindowPictures pictures;

  /** The requests of gar's whose UnmapNotify is not a withdrawal. */
  private final Queue<Long> ownUnmaps = new ArrayDeque<>(2);

  private @Nullable WindowScene scene;

  /** When it last came into sight or changed its size, by {@link System#nanoTime}. */
  private long exposedAt;

  private long picturedAt = System.nanoTime() - FRESH_NANOS;

  private long framedAt = Long.MAX_VALUE;
  private boolean clientMapped;
  private boolean mapped;
  private boolean isRedirected;
  private boolean catchesClicks;
  private boolean configureNotifyPending;

  Frame(
      Connection x,
      Atoms atoms,
      AsyncPainter painter,
      WindowQuery.WindowInfo found,
      FrameWindows windows) {
    super(windows.frame());
    this.x = x;
    this.windows = windows;
    this.properties = found.properties();
    this.client = properties.window;
    this.wmProperties = new WmProperties(atoms, properties, window);
    this.visual = windows.visual();
    this.ownBorder = found.geometry().borderWidth();
    this.shapes = found.shapes();
    this.border = new FrameBorder(x, windows);
    this.pictures = painter.pictures;
    this.titleBar = new ContentWindow(x, painter, windows, false);
    this.clientMapped = found.attributes().isMapped();
  }

  public WindowId id() {
    return properties.id();
  }

  /** How it was last drawn; null until it has been. */
  public @Nullable WindowScene scene() {
    return scene;
  }

  /** How long ago the window opened. One that gar adopted is old. */
  public long ageNanos() {
    return adopted ? Long.MAX_VALUE : System.nanoTime() - openedAt;
  }

  /** Whether the window has only just opened, from a program that gar started. */
  public boolean isOpeningFromLaunch() {
    return launched && ageNanos() < OPENING_NANOS;
  }

  /** Whether the client was in the frame when the server sent an event. */
  boolean framedBefore(long sequence) {
    return framedAt <= sequence;
  }

  /** Whether an UnmapNotify came of gar's own request. */
  boolean isOwnUnmap(long sequence) {
    while (!ownUnmaps.isEmpty() && ownUnmaps.element() < sequence) {
      ownUnmaps.remove();
    }
    return ownUnmaps.remove(sequence);
  }

  /** Takes up a frame of the last gar's, with the client in it. */
  void inherit(RetainedFrames.Found found, int place) {
    adopted = true;
    framedAt = 0;
    position = place;
    mapped = found.mapped();
    ownBorder = found.border();
    titleBar.inherit();
    properties.urgencyIsMirrored = properties.wmHints().urgent();
  }

  /** Puts the frame in its first place, and the client in it. A new frame stays unmapped. */
  public void build(WindowScene first) {
    border.builtWith(first.borderColor());
    boolean isNew = !holdsClient();
    if (isNew) {
      x.send(new ReparentWindow(window, x.root(), first.cutFrame().x(), first.cutFrame().y()));
    }
    configure(first);
    x.send(
        new ChangeWindowAttributes(
            window,
            Values.of(Attribute.BORDER_PIXEL, x.setup().visual(visual).pixel(first.borderColor()))
                .and(Attribute.EVENT_MASK, EVENTS)));
    if (isNew) {
      wmProperties.keepBorder(ownBorder);
      Rect inner = inFrame(first, first.client());
      framedAt = x.send(new ReparentWindow(client, window, inner.x(), inner.y()));
      if (clientMapped) {
        ownUnmaps.add(framedAt);
      }
    }
    scene = first;
    fitClient(first);
    // Before it is mapped, since toolkits read these as soon as it is.
    wmProperties.publish(first);
    wmProperties.copyToFrame();
  }

  /** Moves and sizes the frame and its client, and says whether anything moved. */
  public boolean place(WindowScene next) {
    WindowScene last = requireNonNull(scene);
    scene = next;
    boolean sameExtents =
        last.extents().equals(next.extents())
            && FrameBorder.nativeWidth(last) == FrameBorder.nativeWidth(next);
    redirect(next.clip() != null);
    // Telling the client of each step of a glide would cost it a quarter more time.
    configureNotifyPending |= isGliding(last) && !isGliding(next);
    if (sameExtents
        && last.frame().equals(next.frame())
        && last.cutFrame().equals(next.cutFrame())) {
      return false;
    }
    configure(next);
    Rect was = inFrame(last, last.client());
    Rect own = inFrame(next, next.client());
    if (!sameExtents || own.width() != was.width() || own.height() != was.height()) {
      fitClient(next);
    } else if (!own.equals(was)) {
      x.send(
          new ConfigureWindow(client, Values.of(Configure.X, own.x()).and(Configure.Y, own.y())));
      copyShapes();
    }
    if (next.clip() != null) {
      placeTitle(next);
    }
    configureNotifyPending |= !isGliding(next);
    return true;
  }

  /** Maps the window if it is to be seen, and says whether it was not before. */
  public boolean map() {
    if (mapped || !requireNonNull(scene).mapped()) {
      return false;
    }
    if (!clientMapped) {
      x.send(new MapWindow(client));
    }
    x.send(new MapWindow(window));
    mapped = true;
    clientMapped = true;
    exposedAt = System.nanoTime();
    return true;
  }

  /** Unmaps the frame if it is not to be seen, and says whether it was before. */
  public boolean unmap() {
    if (!mapped || requireNonNull(scene).mapped()) {
      return false;
    }
    x.send(new UnmapWindow(window));
    mapped = false;
    return true;
  }

  /** Keeps the window's present look, if it is mapped and no popup has only just uncovered it. */
  public void takePicture() {
    if (mapped
        && scene != null
        && !scene.isDock()
        && (System.nanoTime() - pictures.uncoveredAt() > DRAWING_NANOS || !pictures.has(id()))) {
      pictures.take(id(), client, visual, scene.client());
      picturedAt = System.nanoTime();
    }
  }

  /**
   * Does the same, unless the last picture is still fresh or the program has had no time to draw,
   * as when the user only passes through a workspace.
   */
  public void renewPicture() {
    long now = System.nanoTime();
    if (Math.min(now - exposedAt, now - pictures.uncoveredAt()) > DRAWING_NANOS
        && (now - picturedAt > FRESH_NANOS || picturedAt - exposedAt < DRAWING_NANOS)) {
      takePicture();
    }
  }

  /** Does the same for a window that has no picture yet. */
  public void takeFirstPicture() {
    if (!pictures.has(id())) {
      renewPicture();
    }
  }

  /** Sends what is left: everything that does not move a window. */
  public void flush() {
    WindowScene now = scene;
    if (now == null) {
      return;
    }
    if (clientMapped && !mapped) { // An iconic client is itself unmapped (ICCCM 4.1.4).
      ownUnmaps.add(x.send(new UnmapWindow(client)));
      clientMapped = false;
    }
    if (configureNotifyPending) {
      Rect own = now.client();
      x.send(
          new SendEvent(
              client,
              EventMask.STRUCTURE_NOTIFY,
              new ConfigureNotify(client, client, own.x(), own.y(), own.width(), own.height(), 0)));
      configureNotifyPending = false;
    }
    border.paint(now);
    if (now.extents().titleHeight() == 0) {
      titleBar.remove();
    } else if (now.strip() != null) {
      placeTitle(now);
      titleBar.show(now.strip()); // One that is out of sight keeps its image.
    }
    catchClicks(now.wantsClicks() || (!hasKeyboard && !now.isDock()));
    wmProperties.publish(now);
    wmProperties.copyToFrame();
  }

  void queueConfigureNotify() {
    configureNotifyPending = true;
  }

  public void paintBorder(int rgb) {
    border.fill(rgb);
  }

  /**
   * Makes clicks wait for gar before they reach the client. Never for the focused window, where the
   * grab would send crossing events with each click; never the wheel, for the same reason.
   */
  private void catchClicks(boolean on) {
    if (on == catchesClicks) {
      return;
    }
    catchesClicks = on;
    if (!on) {
      x.send(new UngrabButton(InputRequests.ANY, window, ModMask.ANY));
      return;
    }
    for (int button = 1; button <= 3; button++) {
      x.send(new GrabButton(window, CLICKS, InputRequests.SYNC, button, ModMask.ANY));
    }
  }

  public void on(Shape.Notify event) {
    int kind = event.shapeKind();
    if (event.shaped() && (kind == Shape.BOUNDING || kind == Shape.INPUT)) {
      shapes.add(kind);
      copyShapes();
    } else if (shapes.remove(kind)) {
      x.send(new Shape.Mask(kind, window, Pixmap.NONE));
    }
  }

  /** Reparents a withdrawn window, to where its gravity says that it was. */
  void withdraw(Window parent) {
    if (scene != null) {
      Point shift = scene.extents().shift(properties.hints().size().gravity());
      x.send(new UnmapWindow(client));
      unframe(
          parent,
          new Point(scene.frameInView().x() - shift.x(), scene.frameInView().y() - shift.y()));
    }
    stopWatching();
  }

  /**
   * Gives the root a window that has turned override-redirect and mapped itself again, where it
   * asks to be.
   */
  void withdrawMapped(Geometry own) {
    Rect was = requireNonNull(scene).client();
    Rect inner = inFrame(scene, was);
    boolean hasMoved = own.x() != inner.x() || own.y() != inner.y();
    unframe(x.root(), hasMoved ? new Point(own.x(), own.y()) : new Point(was.x(), was.y()));
    stopWatching();
  }

  void stopWatching() {
    redirect(false);
    WindowQuery.listen(x, client, false);
  }

  /** To be called before the frame is destroyed. */
  void stopPainting() {
    titleBar.abandon();
    pictures.forget(id());
  }

  private void unframe(Window parent, Point corner) {
    x.send(new ReparentWindow(client, parent, corner.x(), corner.y()));
    if (ownBorder > 0) {
      x.send(new ConfigureWindow(client, Values.of(Configure.BORDER_WIDTH, ownBorder)));
    }
  }

  private void placeTitle(WindowScene now) {
    Rect title = inFrame(now, now.title());
    titleBar.placeAt(new Point(title.x(), title.y()), !FrameBorder.isBackground(now));
  }

  private static boolean isGliding(WindowScene scene) {
    return scene.clip() != null && scene.clip().isGliding();
  }

  /**
   * A column has pixels of its own. Otherwise the part that comes into view would be wrong until
   * its program has drawn it.
   */
  private void redirect(boolean on) {
    if (on != isRedirected && x.has(Extension.COMPOSITE)) {
      isRedirected = on;
      x.send(
          on
              ? new Composite.RedirectWindow(client, Composite.AUTOMATIC)
              : new Composite.UnredirectWindow(client, Composite.AUTOMATIC));
    }
  }

  private boolean holdsClient() {
    return framedAt != Long.MAX_VALUE;
  }

  private void configure(WindowScene next) {
    int width = FrameBorder.nativeWidth(next);
    Rect outer = next.cutFrame();
    Rect inner = outer.inset(width);
    x.send(
        new ConfigureWindow(
            window,
            ConfigureWindow.place(outer.x(), outer.y(), inner.width(), inner.height())
                .and(Configure.BORDER_WIDTH, width)));
  }

  /**
   * Gives a part of a scene in the coordinates of the frame's children, which begin inside X's own
   * border.
   */
  private static Rect inFrame(WindowScene scene, Rect part) {
    int width = FrameBorder.nativeWidth(scene);
    Rect outer = scene.cutFrame();
    return part.movedBy(-outer.x() - width, -outer.y() - width);
  }

  private void fitClient(WindowScene next) {
    exposedAt = System.nanoTime();
    Rect own = inFrame(next, next.client());
    x.send(
        new ConfigureWindow(
            client,
            ConfigureWindow.place(own.x(), own.y(), own.width(), own.height())
                .and(Configure.BORDER_WIDTH, 0)));
    configureNotifyPending = true;
    copyShapes();
  }

  private void copyShapes() {
    if (scene == null || shapes.isEmpty()) {
      return;
    }
    Rect own = inFrame(scene, scene.client());
    Rect title = inFrame(scene, scene.title());
    for (int kind : shapes) {
      x.send(new Shape.Combine(kind, window, own.x(), own.y(), client));
      Rectangle strip = new Rectangle(title.x(), title.y(), title.width(), title.height());
      x.send(new Shape.Rectangles(Shape.UNION, kind, window, List.of(strip)));
    }
  }
}
