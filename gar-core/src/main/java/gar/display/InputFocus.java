package gar.display;

import gar.command.Desk;
import gar.command.Focus;
import gar.model.Client;
import gar.model.State;
import gar.x11.Connection;
import gar.x11.Event.FocusIn;
import gar.x11.InputRequests.SetInputFocus;
import gar.x11.Name;
import gar.x11.Request;
import gar.x11.Window;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps X's focus on the focused window, by ICCCM's four input models, and follows one that takes
 * it.
 */
final class InputFocus {
  private final Connection x;
  private final Desk desk;
  private final Frames frames;
  private final ServerClock clock;
  private final Window sink;
  private @Nullable Frame holder;
  private boolean holderTakesInput;
  private boolean lost = true;
  private long givenAt;

  /** The {@code sink} has the focus when no client should, so that keys reach none. */
  InputFocus(Connection x, Desk desk, Frames frames, ServerClock clock, Window sink) {
    this.x = x;
    this.desk = desk;
    this.frames = frames;
    this.clock = clock;
    this.sink = sink;
  }

  void give(State state) {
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
    givenAt =
        x.send(
            new SetInputFocus(
                SetInputFocus.PARENT,
                frame != null && frame.profile.wmHints().input() ? frame.profile.window : sink,
                Request.CURRENT_TIME));
    if (frame != null && frame.profile.speaks(Name.WM_TAKE_FOCUS)) {
      long offeredAt = givenAt;
      clock.whenKnown(
          time -> {
            if (givenAt == offeredAt) {
              clock.send(frame.profile.window, Name.WM_TAKE_FOCUS, time);
            }
          });
    }
  }

  /** The user has clicked the focused window, while a dock had the keyboard. */
  void reclaim(Frame clicked) {
    if (clicked == holder && clicked.isCatchingClicks()) {
      clicked.catchClicks(false);
      lost = true;
    }
  }

  void on(FocusIn event, long sequence) {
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
    if (desk.state().find(frame.id()).filter(Client::canFocus).isPresent()) {
      desk.update(Focus.on(desk.state(), frame.id()));
      holder = frame;
      holderTakesInput = desk.state().client(frame.id()).hints().takesInput();
    } else if (holder != null) {
      holder.catchClicks(true);
    }
  }
}
