package gar.display.input;

import gar.display.client.InputFocus;
import gar.x11.Connection;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabKey;
import gar.x11.protocol.InputRequests.UngrabKey;
import gar.x11.protocol.Mask.ModMask;
import gar.x11.protocol.Window;

/**
 * Catches the first key after a tap on a modifier, which may be meant for the menu that the tap
 * opens.
 *
 * <p>gar only overhears the release, and by then the next key could have reached the application.
 * So while the modifier is down, every key without it is grabbed on the focused frame.
 */
final class TapGuard {
  private final Connection x;
  private final InputFocus focus;
  private Window guarded = Window.NONE;

  TapGuard(Connection x, InputFocus focus) {
    this.x = x;
    this.focus = focus;
  }

  /** The {@code locks} are the lock keys that are on. */
  void begin(int locks) {
    end();
    guarded = focus.keyPath();
    x.send(new GrabKey(guarded, locks, InputRequests.ANY, InputRequests.SYNC));
    x.send(new GrabKey(guarded, locks | ModMask.SHIFT, InputRequests.ANY, InputRequests.SYNC));
  }

  void end() {
    if (!guarded.isNone()) {
      x.send(new UngrabKey(InputRequests.ANY, guarded, ModMask.ANY));
      guarded = Window.NONE;
    }
  }
}
