package gar.display.client;

import static java.util.Objects.requireNonNull;

import gar.api.Command;
import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.display.root.ServerClock;
import gar.model.Client;
import gar.model.State;
import gar.x11.Connection;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Event.FocusIn;
import gar.x11.protocol.InputRequests.SetInputFocus;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets X's focus by ICCCM's four input models, and follows a window that takes it. */
public final class InputFocus {
  private final Connection x;
  private final Store store;
  private final Frames frames;
  private final ServerClock clock;

  /** It has the focus when no client should, so that keys reach none. */
  private final Window noFocusWindow;

  private @Nullable Frame holder;
  private boolean holderTakesInput;
  private boolean lost = true;
  private long givenAt;

  public InputFocus(ManagedScreen screen, Store store, Frames frames) {
    this.x = screen.x();
    this.clock = screen.clock();
    this.noFocusWindow = screen.selection().window;
    this.store = store;
    this.frames = frames;
  }

  public void apply(State state) {
    Optional<Client> focused = state.focused();
    Frame frame = focused.isPresent() ? frames.of(focused.get().id()) : null;
    boolean takesInput = focused.isPresent() && focused.get().hints().takesInput();
    if (frame == holder && takesInput == holderTakesInput && !lost) {
      return;
    }
    holder = frame;
    holderTakesInput = takesInput;
    lost = false;
    // An event's timestamp could be older than a client's own last change, and be ignored.
    boolean passive = frame != null && frame.properties.wmHints().input();
    Window target = passive ? requireNonNull(frame).client : noFocusWindow;
    givenAt = x.send(new SetInputFocus(SetInputFocus.PARENT, target, Request.CURRENT_TIME));
    if (frame != null && frame.properties.supports(AtomName.WM_TAKE_FOCUS)) {
      long offeredAt = givenAt;
      clock.whenKnown(
          time -> {
            if (givenAt == offeredAt) {
              clock.send(frame.client, AtomName.WM_TAKE_FOCUS, time);
            }
          });
    }
  }

  /** The user has clicked the focused window, while a dock had the keyboard. */
  public void reclaim(Frame clicked) {
    if (clicked == holder && clicked.isCatchingClicks()) {
      clicked.catchClicks(false);
      lost = true;
    }
  }

  public void on(FocusIn event, long sequence) {
    if (sequence < givenAt
        || event.mode() == FocusIn.GRAB
        || event.mode() == FocusIn.UNGRAB
        || event.detail() == FocusIn.POINTER) {
      return;
    }
    Frame frame = frames.ofFrame(event.event());
    if (event.detail() != FocusIn.VIRTUAL && event.detail() != FocusIn.NONLINEAR_VIRTUAL) {
      lost = true; // It has fallen to a frame or the root, as when dmenu closes.
    } else if (frame != null && frame != holder) {
      follow(frame);
    }
  }

  private void follow(Frame frame) {
    if (store.state().find(frame.id()).filter(Client::canFocus).isPresent()) {
      store.dispatch(Command.FOCUS_WINDOW, frame.id().value());
      holder = frame;
      holderTakesInput = store.state().client(frame.id()).hints().takesInput();
    } else if (holder != null) {
      holder.catchClicks(true);
    }
  }
}
