package gar.e2e;

import gar.x11.Connection;
import gar.x11.extension.Keymap;
import gar.x11.extension.Keysyms;
import gar.x11.extension.XTest;
import gar.x11.extension.Xkb;
import gar.x11.protocol.EventCode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Types and clicks through XTEST. Keys are physical: those that have these names in the first
 * layout.
 */
final class FakeInput {
  private static final Map<String, String> MODIFIERS =
      Map.of("super", "Super_L", "shift", "Shift_L", "ctrl", "Control_L", "alt", "Alt_L");

  private final Connection x;
  private final Map<Integer, List<Keymap.Position>> keys;
  private final Runnable sync;

  FakeInput(Connection x, Runnable sync) {
    this.x = x;
    this.sync = sync;
    x.ask(new Xkb.UseExtension(1, 0)).get();
    // The first faked key switches the server to another keyboard, and so resets its layout.
    fake(EventCode.KEY_PRESS, 50);
    fake(EventCode.KEY_RELEASE, 50);
    keys = x.ask(new Xkb.GetMap()).get().symbolsOf(0);
  }

  void press(String... chords) {
    for (String chord : chords) {
      type(chord);
      sync.run();
    }
  }

  /** Presses and releases without waiting for anything. */
  void type(String chord) {
    List<String> names = List.of(chord.split("\\+", -1));
    names.forEach(key -> fake(EventCode.KEY_PRESS, keycode(key)));
    IntStream.range(0, names.size())
        .forEach(i -> fake(EventCode.KEY_RELEASE, keycode(names.get(names.size() - 1 - i))));
  }

  void key(String key, boolean down) {
    fake(down ? EventCode.KEY_PRESS : EventCode.KEY_RELEASE, keycode(key));
    sync.run();
  }

  /** Lets a key go without waiting for anything. */
  void release(String key) {
    fake(EventCode.KEY_RELEASE, keycode(key));
  }

  void button(int button, boolean down) {
    fake(down ? EventCode.BUTTON_PRESS : EventCode.BUTTON_RELEASE, button);
    sync.run();
  }

  void point(int left, int top) {
    x.send(new XTest.FakeInput(EventCode.MOTION_NOTIFY, 0, left, top));
    sync.run();
  }

  void click(int left, int top, int times) {
    point(left, top);
    for (int i = 0; i < times; i++) {
      fake(EventCode.BUTTON_PRESS, 1);
      fake(EventCode.BUTTON_RELEASE, 1);
    }
    sync.run();
  }

  /** Takes hold at one place and goes to another, and does not let go. */
  void dragWithoutRelease(boolean withMod, int button, int fromX, int fromY, int toX, int toY) {
    point(fromX, fromY);
    fake(withMod ? EventCode.KEY_PRESS : EventCode.KEY_RELEASE, keycode("super"));
    button(button, true);
    key("super", false);
    point(toX, toY);
  }

  void drag(boolean withMod, int button, int fromX, int fromY, int toX, int toY) {
    dragWithoutRelease(withMod, button, fromX, fromY, toX, toY);
    button(button, false);
  }

  /** A number above 9 is a keycode. */
  int keycode(String key) {
    if (key.matches("\\d\\d+")) {
      return Integer.parseInt(key);
    }
    return keys.get(Keysyms.find(MODIFIERS.getOrDefault(key, key)).orElseThrow()).get(0).keycode();
  }

  private void fake(int type, int detail) {
    x.send(new XTest.FakeInput(type, detail, 0, 0));
  }
}
