package gar.display.input;

import gar.x11.Connection;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabButton;
import gar.x11.protocol.InputRequests.GrabKey;
import gar.x11.protocol.InputRequests.UngrabButton;
import gar.x11.protocol.InputRequests.UngrabKey;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The grabs on the root. A stroke is a key or button with its modifiers, as one number. */
final class Grabs {
  static final int MOVE_BUTTON = 1;
  static final int RESIZE_BUTTON = 3;
  static final int DRAG_EVENTS =
      EventMask.BUTTON_PRESS | EventMask.BUTTON_RELEASE | EventMask.POINTER_MOTION;

  /** Added to a stroke, it freezes the device at the press until gar has answered. */
  static final int FREEZES = 1 << 9;

  private static final int BUTTON = 1 << 8;
  private static final int MODIFIERS_SHIFT = 10;

  private final Connection x;
  private Set<Integer> grabbed = Set.of();

  Grabs(Connection x) {
    this.x = x;
  }

  static int stroke(boolean isButton, int detail, int modifiers) {
    return modifiers << MODIFIERS_SHIFT | (isButton ? BUTTON : 0) | detail;
  }

  static boolean isKey(int stroke) {
    return (stroke & BUTTON) == 0;
  }

  /** Every combination of some modifiers, none included. */
  static List<Integer> subsets(int modifiers) {
    List<Integer> subsets = new ArrayList<>(List.of(0));
    for (int subset = modifiers; subset > 0; subset = (subset - 1) & modifiers) {
      subsets.add(subset);
    }
    return subsets;
  }

  void set(Set<Integer> wanted) {
    if (wanted == grabbed) {
      return;
    }
    for (int stroke : grabbed) {
      if (!wanted.contains(stroke)) {
        x.send(ungrab(stroke));
      }
    }
    for (int stroke : wanted) {
      if (!grabbed.contains(stroke)) {
        x.send(grab(stroke));
      }
    }
    grabbed = wanted;
  }

  private Request grab(int stroke) {
    int modifiers = stroke >> MODIFIERS_SHIFT;
    int mode = (stroke & FREEZES) != 0 ? InputRequests.SYNC : InputRequests.ASYNC;
    return (stroke & BUTTON) != 0
        ? new GrabButton(x.root(), DRAG_EVENTS, mode, stroke & 0xFF, modifiers)
        : new GrabKey(x.root(), modifiers, stroke & 0xFF, mode);
  }

  private Request ungrab(int stroke) {
    return (stroke & BUTTON) != 0
        ? new UngrabButton(stroke & 0xFF, x.root(), stroke >> MODIFIERS_SHIFT)
        : new UngrabKey(stroke & 0xFF, x.root(), stroke >> MODIFIERS_SHIFT);
  }
}
