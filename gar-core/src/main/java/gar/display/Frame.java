package gar.display;

import static java.util.Objects.requireNonNull;

import gar.layout.Look;
import gar.model.Hints;
import gar.model.Point;
import gar.model.Rect;
import gar.model.WindowId;
import gar.x11.Atoms;
import gar.x11.Colormap;
import gar.x11.Connection;
import gar.x11.Event.ConfigureNotify;
import gar.x11.InputRequests;
import gar.x11.InputRequests.GrabButton;
import gar.x11.InputRequests.UngrabButton;
import gar.x11.Mask.Attribute;
import gar.x11.Mask.Configure;
import gar.x11.Mask.EventMask;
import gar.x11.Mask.ModMask;
import gar.x11.Pixmap;
import gar.x11.PropertyRequests.SendEvent;
import gar.x11.Rectangle;
import gar.x11.Setup;
import gar.x11.Shape;
import gar.x11.Values;
import gar.x11.Window;
import gar.x11.WindowRequests.ChangeSaveSet;
import gar.x11.WindowRequests.ChangeWindowAttributes;
import gar.x11.WindowRequests.ConfigureWindow;
import gar.x11.WindowRequests.CreateWindow;
import gar.x11.WindowRequests.DestroyWindow;
import gar.x11.WindowRequests.MapWindow;
import gar.x11.WindowRequests.ReparentWindow;
import gar.x11.WindowRequests.UnmapWindow;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The window that gar puts around a client. It remembers how it looks, and sends only changes. */
final class Frame {
  private static final int EVENTS =
      EventMask.SUBSTRUCTURE_REDIRECT
          | EventMask.SUBSTRUCTURE_NOTIFY
          | EventMask.BUTTON_PRESS
          | EventMask.BUTTON_RELEASE
          | EventMask.ENTER_WINDOW
          | EventMask.FOCUS_CHANGE;

  final Window window;
  final Profile profile;
  final ClientProperties properties;

  /** Its place in the stack as last sent, from the bottom; negative until it has one. */
  int position = -1;

  private final Connection x;
  private final Window client;
  private final int visual;
  private final Colormap colormap;
  private final int ownBorder;
  private final Set<Integer> shapes;
  private final TitleBar titleBar;

  /** The requests of gar's whose UnmapNotify is not a withdrawal. */
  private final Queue<Long> ownUnmaps = new ArrayDeque<>(2);

  private @Nullable Look look;
  private long framedAt = Long.MAX_VALUE;
  private boolean clientMapped;
  private boolean mapped;
  private boolean catchesClicks;
  private boolean owesNotice;
  private boolean classless;
  private int borderColor;

  Frame(
      Connection x,
      Atoms atoms,
      Studio studio,
      Inquiry.Findings found,
      int visual,
      Colormap colormap) {
    this.x = x;
    this.window = new Window(x.newId());
    this.profile = found.profile();
    this.client = profile.window;
    this.properties = new ClientProperties(atoms, profile, window);
    this.visual = visual;
    this.colormap = colormap;
    this.ownBorder = found.geometry().borderWidth();
    this.shapes = found.shapes();
    this.titleBar = new TitleBar(x, studio, window, x.setup().visual(visual));
    this.clientMapped = found.attributes().viewable();
    this.classless = profile.hints().className().isEmpty();
  }

  WindowId id() {
    return profile.id();
  }

  /** How it was last drawn; null until it has been. */
  @Nullable Look look() {
    return look;
  }

  /** True once, for a window that opened with no class and now has one. */
  boolean namesItsClassAtLast(Hints hints) {
    boolean atLast = classless && !hints.className().isEmpty();
    classless &= !atLast;
    return atLast;
  }

  /** Whether the client was in the frame when the server sent an event. */
  boolean framedBefore(long sequence) {
    return framedAt <= sequence;
  }

  /** Whether an UnmapNotify came of gar's own request. */
  boolean unmappedIt(long sequence) {
    while (!ownUnmaps.isEmpty() && ownUnmaps.element() < sequence) {
      ownUnmaps.remove();
    }
    return ownUnmaps.remove(sequence);
  }

  /** Builds the frame around its client, unmapped. */
  void build(Look first) {
    Rect frame = first.frame();
    Rect inner = frame.inset(first.trim().border());
    Setup.Visual colors = x.setup().visual(visual);
    borderColor = first.borderColor();
    x.send(
        new CreateWindow(
            colors.depth(),
            window,
            x.root(),
            frame.x(),
            frame.y(),
            inner.width(),
            inner.height(),
            first.trim().border(),
            CreateWindow.INPUT_OUTPUT,
            visual,
            Values.of(Attribute.BORDER_PIXEL, colors.pixel(borderColor))
                .and(Attribute.OVERRIDE_REDIRECT, 1)
                .and(Attribute.EVENT_MASK, EVENTS)
                .and(Attribute.COLORMAP, colormap.id())));
    x.send(new ChangeSaveSet(ChangeSaveSet.INSERT, client));
    framedAt = x.send(new ReparentWindow(client, window, 0, first.trim().bar()));
    if (clientMapped) {
      ownUnmaps.add(framedAt);
    }
    look = first;
    fitClient(first);
    // Before it is mapped, since toolkits read these as soon as it is.
    properties.publish(first);
    properties.passOn();
  }

  /** Moves and sizes the frame and its client, and says whether anything moved. */
  boolean place(Look next) {
    Look last = requireNonNull(look);
    look = next;
    boolean sameTrim =
        last.trim().border() == next.trim().border() && last.trim().bar() == next.trim().bar();
    if (sameTrim && last.frame().equals(next.frame())) {
      return false;
    }
    Rect frame = next.frame();
    Rect inner = frame.inset(next.trim().border());
    x.send(
        new ConfigureWindow(
            window,
            ConfigureWindow.place(frame.x(), frame.y(), inner.width(), inner.height())
                .and(Configure.BORDER_WIDTH, next.trim().border())));
    if (!sameTrim
        || frame.width() != last.frame().width()
        || frame.height() != last.frame().height()) {
      fitClient(next);
    }
    owesNotice = true;
    return true;
  }

  /** Maps the window if it is to be seen, and says whether it was not before. */
  boolean reveal() {
    if (mapped || !requireNonNull(look).visible()) {
      return false;
    }
    if (!clientMapped) {
      x.send(new MapWindow(client));
    }
    x.send(new MapWindow(window));
    mapped = true;
    clientMapped = true;
    return true;
  }

  /** Unmaps the frame if it is not to be seen, and says whether it was before. */
  boolean conceal() {
    if (!mapped || requireNonNull(look).visible()) {
      return false;
    }
    x.send(new UnmapWindow(window));
    mapped = false;
    return true;
  }

  /** Sends what is left: everything that does not move a window. */
  void settle() {
    Look now = look;
    if (now == null) {
      return;
    }
    if (clientMapped && !mapped) { // An iconic client is itself unmapped (ICCCM 4.1.4).
      ownUnmaps.add(x.send(new UnmapWindow(client)));
      clientMapped = false;
    }
    if (owesNotice) {
      Rect own = now.client();
      x.send(
          new SendEvent(
              client,
              EventMask.STRUCTURE_NOTIFY,
              new ConfigureNotify(client, client, own.x(), own.y(), own.width(), own.height(), 0)));
      owesNotice = false;
    }
    paintBorder(now.borderColor());
    titleBar.show(now);
    catchClicks(!now.focused() && !now.isDock());
    properties.publish(now);
    properties.passOn();
  }

  boolean isCatchingClicks() {
    return catchesClicks;
  }

  void oweNotice() {
    owesNotice = true;
  }

  void paintBorder(int rgb) {
    if (rgb != borderColor) {
      borderColor = rgb;
      x.send(
          new ChangeWindowAttributes(
              window, Values.of(Attribute.BORDER_PIXEL, x.setup().visual(visual).pixel(rgb))));
    }
  }

  /**
   * Makes clicks wait for gar before they reach the client. Never for the focused window, where the
   * grab would send crossing events with each click; never the wheel, for the same reason.
   */
  void catchClicks(boolean on) {
    if (on == catchesClicks) {
      return;
    }
    catchesClicks = on;
    if (!on) {
      x.send(new UngrabButton(InputRequests.ANY, window, ModMask.ANY));
      return;
    }
    for (int button = 1; button <= 3; button++) {
      x.send(
          new GrabButton(
              window,
              EventMask.BUTTON_PRESS | EventMask.BUTTON_RELEASE,
              InputRequests.SYNC,
              button,
              ModMask.ANY));
    }
  }

  void on(Shape.Notify event) {
    int kind = event.shapeKind();
    if (event.shaped() && (kind == Shape.BOUNDING || kind == Shape.INPUT)) {
      shapes.add(kind);
      copyShapes();
    } else if (shapes.remove(kind)) {
      x.send(new Shape.Mask(kind, window, Pixmap.NONE));
    }
  }

  /**
   * Gives a window that has withdrawn to another parent, where mapping it again finds its place.
   */
  void withdraw(Window parent) {
    if (look != null) {
      Point shift = look.trim().shift(profile.hints().size().gravity());
      x.send(new UnmapWindow(client));
      unframe(parent, new Point(look.frame().x() - shift.x(), look.frame().y() - shift.y()));
    }
    disown();
  }

  /** Leaves the window mapped on the root, where it is, for the next manager. */
  void abandon() {
    Rect own = requireNonNull(look).client();
    unframe(x.root(), new Point(own.x(), own.y()));
    x.send(new MapWindow(client));
    properties.sayNormal();
    disown();
    destroy();
  }

  void disown() {
    x.send(new ChangeSaveSet(ChangeSaveSet.DELETE, client));
    Inquiry.listen(x, client, false);
  }

  void destroy() {
    titleBar.remove();
    if (look != null) {
      x.send(new DestroyWindow(window));
    }
    x.free(window);
  }

  private void unframe(Window parent, Point corner) {
    x.send(new ReparentWindow(client, parent, corner.x(), corner.y()));
    if (ownBorder > 0) {
      x.send(new ConfigureWindow(client, Values.of(Configure.BORDER_WIDTH, ownBorder)));
    }
  }

  private void fitClient(Look next) {
    Rect own = next.client();
    x.send(
        new ConfigureWindow(
            client,
            ConfigureWindow.place(0, next.trim().bar(), own.width(), own.height())
                .and(Configure.BORDER_WIDTH, 0)));
    owesNotice = true;
    copyShapes();
  }

  private void copyShapes() {
    if (look == null || shapes.isEmpty()) {
      return;
    }
    for (int kind : shapes) {
      x.send(new Shape.Combine(kind, window, 0, look.trim().bar(), client));
      x.send(
          new Shape.Rectangles(
              Shape.UNION,
              kind,
              window,
              List.of(new Rectangle(0, 0, look.client().width(), look.trim().bar()))));
    }
  }
}
