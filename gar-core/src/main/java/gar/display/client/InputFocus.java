package gar.display.client;

import gar.command.Change;
import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.display.root.ServerClock;
import gar.model.Client;
import gar.model.State;
import gar.os.TaskQueue;
import gar.scene.WindowScene;
import gar.x11.Connection;
import gar.x11.EventEnvelope;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.Event.FocusOut;
import gar.x11.protocol.InputRequests.GetInputFocus;
import gar.x11.protocol.InputRequests.SetInputFocus;
import gar.x11.protocol.Request;
import gar.x11.protocol.ServerRequests.NoOperation;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.Family;
import gar.x11.protocol.WindowRequests.QueryTree;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets X's focus by ICCCM's four input models, and follows a window that takes it. */
public final class InputFocus {
  /** A float that has not taken an offer of the focus after this long is taken to want no input. */
  private static final long OFFER_MILLIS = 500;

  private final Connection x;
  private final Store store;
  private final Frames frames;
  private final ServerClock clock;
  private final TaskQueue taskQueue;

  /** It has the focus when no client should, so that keys reach none. */
  private final Window noFocusWindow;

  /** The window that the state has focused. */
  private @Nullable Frame focused;

  /** The window that X sends the keys to: another while an offer is open, or a dock has asked. */
  private @Nullable Frame keyboard;

  /** A window of gar's own that has X's focus in the place of any client, or none. */
  private Window borrower = Window.NONE;

  private boolean focusedTakesInput;
  private boolean lost = true;
  private long givenAt;

  public InputFocus(ManagedScreen screen, Store store, Frames frames, TaskQueue taskQueue) {
    this.x = screen.x();
    this.clock = screen.clock();
    this.noFocusWindow = screen.pool().ceiling;
    this.store = store;
    this.frames = frames;
    this.taskQueue = taskQueue;
  }

  /**
   * Gives X's focus to a menu's window, or with none back to the clients. The state's focus does
   * not change.
   */
  public void lendTo(Window window) {
    borrower = window;
    lost = true;
    Optional.ofNullable(keyboard)
        .filter(frame -> frames.of(frame.id()) == frame)
        .ifPresent(frames::markDirty);
  }

  /** Gives a window of gar's through which the keys pass on their way to whatever has X's focus. */
  public Window keyPath() {
    return keyboard == null ? noFocusWindow : keyboard.window;
  }

  public void apply(State state) {
    if (!borrower.isNone()) {
      if (lost) {
        lost = false;
        givenAt = x.send(new SetInputFocus(SetInputFocus.PARENT, borrower, Request.CURRENT_TIME));
        setKeyboard(null);
      }
      return;
    }
    Optional<Client> client = state.keyboardOwner();
    Frame frame = client.isPresent() ? frames.of(client.get().id()) : null;
    boolean takesInput = client.isPresent() && client.get().hints().takesInput();
    if (frame == focused && takesInput == focusedTakesInput && !lost) {
      return;
    }
    if (frame != null && frame == focused) {
      frames.markDirty(frame);
    }
    boolean onlyOffers = frame != null && takesInput && !frame.properties.wmHints().input();
    // A window that is only offered the focus may not take it, so the keys stay where they are.
    boolean keysStay =
        !lost && keyboard != null && isInSight(keyboard) && (onlyOffers || keyboard == frame);
    focused = frame;
    focusedTakesInput = takesInput;
    lost = false;
    if (keysStay) {
      givenAt = x.send(new NoOperation());
    } else {
      give(frame != null && frame.properties.wmHints().input() ? frame : null);
    }
    if (frame != null && frame != keyboard && onlyOffers && client.orElseThrow().isFloat()) {
      long offeredAt = givenAt;
      taskQueue.after(OFFER_MILLIS, () -> giveUpOffer(frame, offeredAt));
    }
    if (frame != null) {
      offer(frame);
    }
  }

  /** Finds the frame that has X's focus at the start, so that its client hears of no change. */
  public void adopt() {
    Window window = x.ask(new GetInputFocus()).get();
    Frame frame = null;
    while (frame == null && !window.isNone()) {
      window = x.ask(new QueryTree(window)).reply().map(Family::parent).orElse(Window.NONE);
      frame = frames.ofFrame(window);
    }
    if (frame != null) {
      setKeyboard(frame);
      lost = false;
    }
  }

  /** Gives a dock the keyboard, until the user goes to a window. */
  public void giveToDock(Frame dock) {
    if (dock.properties.wmHints().input()) {
      Optional.ofNullable(keyboard).ifPresent(frames::markDirty);
      give(dock);
    }
    offer(dock);
  }

  /** The user has clicked a window or gone to it. If X's focus is elsewhere, it is given again. */
  public void reclaim(Frame frame) {
    boolean isElsewhere = frame == focused && frame != keyboard;
    if (frame.properties.wmHints().input()) {
      lost |= isElsewhere;
    } else if (isElsewhere || frame.properties.ignoresFocusOffers) {
      offer(frame);
    }
  }

  public void handle(EventEnvelope envelope) {
    if (envelope.sequence() < givenAt) {
      return;
    }
    if (envelope.event() instanceof FocusIn event && counts(event.mode(), event.detail())) {
      Frame frame = frames.ofFrame(event.event());
      if (!isVirtual(event.detail()) || !borrower.isNone()) {
        lost =
            true; // It has fallen to a frame or the root, as when dmenu closes, or was taken from a
        // menu.

      } else if (frame != null && frame != keyboard && isLeftBehind(frame)) {
        store.dispatch(new Change.ActivationRequestedOnOpening(frame.id()));
        lost = true;
      } else if (frame != null && frame != keyboard) {
        follow(frame);
      }
    } else if (envelope.event() instanceof FocusOut event
        && counts(event.mode(), event.detail())
        && isVirtual(event.detail())
        && keyboard != null
        && keyboard.window.equals(event.event())) {
      frames.markDirty(keyboard);
      setKeyboard(null);
    }
  }

  /** Says whether a window is opening on a workspace that the user has left since its start. */
  private boolean isLeftBehind(Frame frame) {
    State state = store.state();
    return frame.isOpeningFromLaunch()
        && state.find(frame.id()).isPresent()
        && !state.isCurrent(state.workspaceOf(frame.id()));
  }

  private static boolean counts(int mode, int detail) {
    return mode != FocusIn.GRAB && mode != FocusIn.UNGRAB && detail != FocusIn.POINTER;
  }

  /** Whether the focus has moved to or from a window inside the one that reports it. */
  private static boolean isVirtual(int detail) {
    return detail == FocusIn.VIRTUAL || detail == FocusIn.NONLINEAR_VIRTUAL;
  }

  private boolean isInSight(Frame frame) {
    WindowScene scene = frame.scene();
    return frames.of(frame.id()) == frame && scene != null && scene.visible();
  }

  /** An event's timestamp could be older than a client's own last change, and be ignored. */
  private void give(@Nullable Frame frame) {
    givenAt =
        x.send(
            new SetInputFocus(
                SetInputFocus.PARENT,
                frame == null ? noFocusWindow : frame.client,
                Request.CURRENT_TIME));
    setKeyboard(frame);
  }

  private void offer(Frame frame) {
    long offeredAt = givenAt;
    if (frame.properties.supports(AtomName.WM_TAKE_FOCUS)) {
      clock.whenKnown(
          time -> {
            if (givenAt == offeredAt) {
              clock.send(frame.client, AtomName.WM_TAKE_FOCUS, time);
            }
          });
    }
  }

  private void giveUpOffer(Frame frame, long offeredAt) {
    Frame previous = keyboard;
    if (givenAt == offeredAt
        && previous != null
        && previous != frame
        && isInSight(frame)
        && store.state().find(previous.id()).filter(Client::canFocus).isPresent()) {
      setIgnoresOffers(frame, true);
      follow(previous);
    }
  }

  private void follow(Frame frame) {
    setKeyboard(frame);
    frames.markDirty(frame);
    if (store.state().find(frame.id()).filter(Client::canFocus).isPresent()) {
      setIgnoresOffers(frame, false);
      if (frame != focused) {
        store.dispatch(new Change.FocusTaken(frame.id()));
      }
      focused = frame;
      focusedTakesInput = store.state().client(frame.id()).hints().takesInput();
    }
  }

  private void setIgnoresOffers(Frame frame, boolean ignores) {
    if (frame.properties.ignoresFocusOffers != ignores) {
      frame.properties.ignoresFocusOffers = ignores;
      store.dispatch(new Change.HintsChanged(frame.id(), frame.properties.hints()));
    }
  }

  private void setKeyboard(@Nullable Frame frame) {
    if (keyboard != null) {
      keyboard.hasKeyboard = false;
    }
    keyboard = frame;
    if (frame != null) {
      frame.hasKeyboard = true;
    }
  }
}
