package gar.display.root;

import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.EventEnvelope;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.MapRequest;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.SelectionClear;
import gar.x11.protocol.InputRequests.SetInputFocus;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.PropertyRequests.InternAtom;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.PropertyRequests.SetSelectionOwner;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.GetWindowAttributes;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.concurrent.locks.LockSupport;

/** The {@code WM_S0} selection (ICCCM 2.8) and the root's redirect, which make a manager. */
public final class WmSelection {
  public static final int ROOT_EVENTS =
      EventMask.SUBSTRUCTURE_REDIRECT
          | EventMask.SUBSTRUCTURE_NOTIFY
          | EventMask.STRUCTURE_NOTIFY
          | EventMask.PROPERTY_CHANGE
          | EventMask.FOCUS_CHANGE;

  private static final long TIMEOUT_NANOS = 5_000_000_000L;

  /** Owns the selection, is EWMH's supporting window, and has the focus when no client does. */
  public final Window window;

  private final Connection x;
  private final Atoms atoms;
  private final Atom atom;

  public WmSelection(Connection x, Atoms atoms, int screen) {
    this.x = x;
    this.atoms = atoms;
    this.window = new Window(x.newId());
    x.send(CreateWindow.offscreen(window, x.root(), EventMask.PROPERTY_CHANGE));
    x.send(new MapWindow(window));
    this.atom = x.ask(new InternAtom("WM_S" + screen)).get();
  }

  /** Becomes the manager, or throws {@link DisplayException}. */
  public void claim(boolean replace) {
    atoms.set(window, AtomName._NET_WM_NAME, atoms.utf8("gar"));
    Window owner = x.ask(new GetSelectionOwner(atom)).get();
    if (!owner.isNone() && !replace) {
      throw new DisplayException("another window manager is running; use --replace to take over");
    }
    int time = 0;
    for (EventEnvelope envelope = x.nextEvent(); envelope != null; envelope = x.nextEvent()) {
      time = envelope.event() instanceof PropertyNotify notice ? notice.time() : time;
    }
    // A manager that holds no selection is met here, before gar has taken anything from it.
    if (owner.isNone() && !redirect()) {
      throw new DisplayException(
          "another window manager is running, and does not yield to --replace; end it first");
    }
    x.send(new SetSelectionOwner(window, atom, time));
    long start = System.nanoTime();
    while (!owner.isNone()
        && (x.ask(new GetWindowAttributes(owner)).reply().isPresent() || !redirect())) {
      if (System.nanoTime() - start > TIMEOUT_NANOS) {
        throw new DisplayException("the other window manager did not yield within 5 s");
      }
      LockSupport.parkNanos(10_000_000);
    }
    x.send(
        new SendEvent(
            x.root(),
            EventMask.STRUCTURE_NOTIFY,
            ClientMessage.of(x.root(), atoms.get(AtomName.MANAGER), time, atom.id(), window.id())));
  }

  public boolean isLostBy(Event event) {
    return event instanceof SelectionClear clear && clear.selection().equals(atom);
  }

  /** The next manager waits for the window to go, so that comes last. */
  public void release() {
    x.setAttribute(x.root(), Attribute.EVENT_MASK, 0);
    x.send(new SetInputFocus(1, SetInputFocus.POINTER_ROOT, Request.CURRENT_TIME));
    x.send(new DestroyWindow(window));
    x.sync();
    // A window that asked to be mapped at the last moment would otherwise never be.
    for (EventEnvelope next = x.nextEvent(); next != null; next = x.nextEvent()) {
      if (next.event() instanceof MapRequest request) {
        x.send(new MapWindow(request.window()));
      }
    }
    x.sync();
  }

  private boolean redirect() {
    long request = x.setAttribute(x.root(), Attribute.EVENT_MASK, ROOT_EVENTS);
    x.sync();
    return !x.hasFailed(request);
  }
}
