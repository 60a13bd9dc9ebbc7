package gar.display.input;

import gar.x11.Connection;
import gar.x11.extension.XInput.XIPassiveGrabDevice;
import gar.x11.extension.XInput.XIPassiveUngrabDevice;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabButton;
import gar.x11.protocol.InputRequests.GrabKey;
import gar.x11.protocol.InputRequests.UngrabButton;
import gar.x11.protocol.InputRequests.UngrabKey;
import gar.x11.protocol.Mask.EventMask;
import gar.x11.protocol.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The grabs on the root. A stroke is a key or button with its modifiers, as one number. */
final class Grabs {
  static final int MOVE_BUTTON = 1;
  static final int RESIZE_BUTTON = 3;

  /** Up, down, left and right. */
  static final List<Integer> WHEEL = List.of(4, 5, 6, 7);

  static final int DRAG_EVENTS =
      EventMask.BUTTON_PRESS | EventMask.BUTTON_RELEASE | EventMask.POINTER_MOTION;

  /** Added to a stroke, it freezes the device at the press until gar has answered. */
  static final int FREEZES = 1 << 9;

  private static final int BUTTON = 1 << 8;
  private static final int MODIFIERS_SHIFT = 10;

  private final Connection x;
  private Set<Integer> active = Set.of();
  private Set<Integer> grabbed = new HashSet<>();
  private boolean anySuspended;

  /** The stroke of each request that the last change of grabs has sent. */
  private final Map<Long, Integer> requested = new HashMap<>();

  private final Set<Integer> refused = new HashSet<>();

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

  /**
   * The {@code suspended} strokes will soon be wanted again, and meanwhile go to the application.
   * To ungrab and grab them would take a request for each at every change of mode. So they stay,
   * under one XInput grab for each key, which wins because it is newer, and whose presses are
   * replayed.
   */
  void set(Set<Integer> wanted, Set<Integer> suspended) {
    if (wanted == active) {
      return;
    }
    active = wanted;
    Set<Integer> all = new HashSet<>(wanted);
    Map<Integer, List<Integer>> modifiersByKey = new HashMap<>();
    for (int stroke : x.has(Extension.XINPUT) ? suspended : Set.<Integer>of()) {
      if (isKey(stroke) && !wanted.contains(stroke) && !wanted.contains(stroke ^ FREEZES)) {
        all.add(stroke);
        modifiersByKey
            .computeIfAbsent(stroke & 0xFF, key -> new ArrayList<>())
            .add(stroke >> MODIFIERS_SHIFT);
      }
    }
    if (anySuspended) {
      x.send(new XIPassiveUngrabDevice(x.root()));
    }
    setCoreGrabs(all);
    modifiersByKey.forEach(
        (key, modifiers) -> x.send(new XIPassiveGrabDevice(x.root(), key, modifiers)));
    anySuspended = !modifiersByKey.isEmpty();
  }

  /** Notes that the server has refused a request, and gives the stroke that it was for. */
  Optional<Integer> failed(long request) {
    Optional<Integer> stroke = Optional.ofNullable(requested.get(request));
    stroke.ifPresent(refused::add);
    return stroke.map(each -> each & ~FREEZES);
  }

  /** Has the next change of grabs ask again for those that were refused. */
  void retryFailed() {
    grabbed.removeAll(refused);
    refused.clear();
  }

  private void setCoreGrabs(Set<Integer> wanted) {
    requested.clear();
    for (int stroke : grabbed) {
      if (!wanted.contains(stroke)) {
        x.send(ungrab(stroke));
      }
    }
    for (int stroke : wanted) {
      if (!grabbed.contains(stroke)) {
        requested.put(x.send(grab(stroke)), stroke);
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
