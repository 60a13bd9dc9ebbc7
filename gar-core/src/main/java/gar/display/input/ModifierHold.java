package gar.display.input;

import gar.x11.Connection;
import gar.x11.extension.Xkb;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.InputRequests.GrabKeyboard;
import gar.x11.protocol.InputRequests.UngrabKeyboard;
import gar.x11.protocol.Request;
import org.jspecify.annotations.Nullable;

/**
 * Holds the keyboard while the modifier of alt+Tab is down, so that Escape and the arrows come to
 * gar. The server hands over one event at a time, so what is typed after the release reaches the
 * window that the walk ends on.
 */
final class ModifierHold {
  private final Connection x;
  private final Keyboard keyboard;
  private @Nullable Runnable onRelease;

  ModifierHold(Connection x, Keyboard keyboard) {
    this.x = x;
    this.keyboard = keyboard;
  }

  boolean isActive() {
    return onRelease != null;
  }

  /** Begins if a modifier is down, and says whether one is. */
  boolean begin(Runnable then) {
    if (!isActive()) {
      if (!keyboard.holdsModifier(keyboard.watchModifiersNow())) {
        return false;
      }
      x.send(new GrabKeyboard(x.root(), Request.CURRENT_TIME, InputRequests.SYNC));
      keyboard.thawAfterRender(new AllowEvents(AllowEvents.SYNC_KEYBOARD, Request.CURRENT_TIME));
    }
    onRelease = then;
    return true;
  }

  void on(Xkb.StateNotify notice) {
    if (!keyboard.holdsModifier(notice.baseMods())) {
      end();
    }
  }

  /** Ends the walk where it is, and passes the key that has just come on to the application. */
  void passOn() {
    end(new AllowEvents(AllowEvents.REPLAY_KEYBOARD, Request.CURRENT_TIME));
  }

  void end() {
    end(new UngrabKeyboard(Request.CURRENT_TIME));
  }

  private void end(Request lettingGo) {
    Runnable then = onRelease;
    if (then != null) {
      onRelease = null;
      keyboard.letGoAfterRender(lettingGo);
      then.run();
    }
  }
}
