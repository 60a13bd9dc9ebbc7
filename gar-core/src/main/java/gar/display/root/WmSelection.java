package gar.display.root;

import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.EventEnvelope;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.ConfigureRequest;
import gar.x11.protocol.Event.MapRequest;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Event.SelectionClear;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.PropertyRequests.InternAtom;
import gar.x11.protocol.PropertyRequests.SendEvent;
import gar.x11.protocol.PropertyRequests.SetSelectionOwner;
import gar.x11.protocol.Request;
import gar.x11.protocol.ServerRequests.GrabServer;
import gar.x11.protocol.ServerRequests.UngrabServer;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.KillClient;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * The {@code WM_S0} selection (ICCCM 2.8) and the root's redirect, which make a manager. From one
 * gar to the next the redirect passes in one step, so that no window maps itself over a locker.
 */
public final class WmSelection {
  public static final int ROOT_EVENTS =
      EventMask.SUBSTRUCTURE_REDIRECT
          | EventMask.SUBSTRUCTURE_NOTIFY
          | EventMask.STRUCTURE_NOTIFY
          | EventMask.PROPERTY_CHANGE
          | EventMask.FOCUS_CHANGE;

  private static final long TIMEOUT_NANOS = 5_000_000_000L;
  private static final long POLL_NANOS = 1_000_000;

  /** Who owns the selection. */
  public enum Owner {
    NOBODY,
    /** A JVM of this same {@code gar} command. */
    THIS_LOGIN,
    /** A gar that can take frames over. */
    ANOTHER_GAR,
    ANOTHER_MANAGER
  }

  /** Owns the selection, and is EWMH's supporting window. */
  public final Window window;

  public final Atoms atoms;
  final Connection x;
  public final int screen;
  final int supervisor;
  private final Atom atom;
  private int time;

  /** The {@code supervisor} is the process of the {@code gar} command, or zero. */
  public WmSelection(Connection x, int screen, int supervisor) {
    this.x = x;
    this.screen = screen;
    this.supervisor = supervisor;
    this.atoms = new Atoms(x, GarAtom.values());
    this.window = new Window(x.newId());
    x.send(CreateWindow.offscreen(window, x.root(), EventMask.PROPERTY_CHANGE));
    atoms.set(window, AtomName._NET_WM_NAME, atoms.utf8("gar"));
    atoms.set(window, GarAtom._GAR_SUPERVISOR, atoms.cardinals(supervisor));
    this.atom = x.ask(new InternAtom("WM_S" + screen)).get();
    for (EventEnvelope envelope = x.nextEvent(); envelope != null; envelope = x.nextEvent()) {
      time = envelope.event() instanceof PropertyNotify notice ? notice.time() : time;
    }
  }

  public Owner owner() {
    return kindOf(x.ask(new GetSelectionOwner(atom)).get());
  }

  /** Becomes the manager, or throws {@link DisplayException}. */
  public void claim(boolean replace) {
    Window owner = x.ask(new GetSelectionOwner(atom)).get();
    Owner kind = kindOf(owner);
    if (kind != Owner.NOBODY && kind != Owner.THIS_LOGIN && !replace) {
      throw new DisplayException("another window manager is running; use --replace to take over");
    }
    // A manager that holds no selection is met here, before gar has taken anything from it.
    if (kind == Owner.NOBODY && !redirect()) {
      throw new DisplayException(
          "another window manager is running, and does not yield to --replace; end it first");
    }
    x.send(new SetSelectionOwner(window, atom, time));
    long deadline = System.nanoTime() + TIMEOUT_NANOS;
    for (boolean late = false;
        kind != Owner.NOBODY && !redirectAfter(owner, late && kind == Owner.THIS_LOGIN); ) {
      if (late) {
        throw new DisplayException("the other window manager did not yield within 5 s");
      }
      LockSupport.parkNanos(POLL_NANOS);
      late = System.nanoTime() - deadline > 0;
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

  /**
   * Tells the gar that has taken the selection to go on, and waits until it cuts this connection,
   * or dies.
   */
  void handOver() {
    atoms.set(window, GarAtom._GAR_HANDED_OVER, atoms.cardinals(1));
    long deadline = System.nanoTime() + TIMEOUT_NANOS;
    try {
      while (owner() != Owner.NOBODY && System.nanoTime() - deadline < 0) {
        LockSupport.parkNanos(5 * POLL_NANOS);
      }
    } catch (DisplayException cutOff) {
      // The successor has the redirect.
    }
  }

  /**
   * Stops being the manager. The requests that came at the last moment are made again from a new
   * connection, so that they reach the next manager or the server: else a window would never show.
   */
  void resign(Map<String, String> environment) {
    try {
      x.setAttribute(x.root(), Attribute.EVENT_MASK, 0);
      x.send(new DestroyWindow(window)); // The next manager waits for this.
      x.sync();
    } catch (DisplayException cutOff) {
      x.readToEnd();
    }
    List<Request> missed = new ArrayList<>();
    for (EventEnvelope next = x.nextEvent(); next != null; next = x.nextEvent()) {
      if (next.event() instanceof MapRequest request) {
        missed.add(new MapWindow(request.window()));
      } else if (next.event() instanceof ConfigureRequest request) {
        missed.add(new ConfigureWindow(request.window(), request.geometry()));
      } else if (next.event() instanceof ClientMessage message
          && message.type().id() != atoms.get(AtomName.MANAGER).id()) {
        missed.add(new SendEvent(x.root(), EventMask.SUBSTRUCTURE_REDIRECT, message));
      }
    }
    x.close();
    if (!missed.isEmpty()) {
      try (Connection again = Connection.open(environment)) {
        missed.forEach(again::send);
        again.sync();
      }
    }
  }

  private Owner kindOf(Window owner) {
    Optional<Property> mark =
        owner.isNone()
            ? Optional.empty()
            : x.ask(new GetProperty(owner, atoms.get(GarAtom._GAR_SUPERVISOR), 1)).reply();
    if (mark.isEmpty()) {
      return Owner.NOBODY;
    }
    int[] pid = mark.get().words(atoms.get(AtomName.CARDINAL));
    return pid.length == 0
        ? Owner.ANOTHER_MANAGER
        : pid[0] == supervisor && supervisor != 0 ? Owner.THIS_LOGIN : Owner.ANOTHER_GAR;
  }

  /**
   * Takes the redirect if the last owner has gone or has handed over, and by {@code force} if it
   * hangs.
   */
  private boolean redirectAfter(Window owner, boolean force) {
    Optional<Property> handedOver =
        x.ask(new GetProperty(owner, atoms.get(GarAtom._GAR_HANDED_OVER), 1)).reply();
    if (handedOver.isEmpty()) {
      return redirect();
    } else if (!handedOver.get().isSet() && !force) {
      return false;
    }
    x.send(new GrabServer());
    x.send(new KillClient(owner));
    x.setAttribute(x.root(), Attribute.EVENT_MASK, ROOT_EVENTS);
    x.send(new UngrabServer());
    return true;
  }

  private boolean redirect() {
    long request = x.setAttribute(x.root(), Attribute.EVENT_MASK, ROOT_EVENTS);
    x.sync();
    return !x.hasFailed(request);
  }
}
