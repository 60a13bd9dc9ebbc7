package gar.display.menu;

import gar.config.Binding;
import gar.display.client.InputFocus;
import gar.display.root.ManagedScreen;
import gar.display.ui.OverlayWindows;
import gar.geometry.Point;
import gar.menu.Keystroke;
import gar.model.State;
import gar.os.TaskQueue;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Event.SelectionNotify;
import gar.x11.protocol.Window;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Holds the menu that is open, and hands it the keys and the pointer.
 *
 * <p>Both come through an unseen window that covers the screen and has X's focus. That needs no
 * grab, so a screen locker can always start, and nothing is left behind if gar crashes.
 */
public final class MenuHost {
  private static final int MAX_WAITING_KEYS = 1000;

  /**
   * A menu that opens so soon after a binding is taken to be that binding's, as when it runs a
   * script with {@code garctl pick}.
   */
  private static final long OPENING_NANOS = 2_000_000_000L;

  private final ManagedScreen screen;
  private final InputFocus focus;
  private final Clipboard clipboard;
  private final Deque<Keystroke> waiting = new ArrayDeque<>();
  private @Nullable Menu current;
  private Window window = Window.NONE;
  private boolean hasKeys;
  private @Nullable Binding lastBinding;
  private long lastBindingAt;
  private @Nullable Binding opener;

  public MenuHost(ManagedScreen screen, InputFocus focus, TaskQueue taskQueue) {
    this.screen = screen;
    this.focus = focus;
    this.clipboard =
        new Clipboard(screen, taskQueue, text -> waiting.addFirst(new Keystroke.Text(text)));
  }

  public boolean isOpen() {
    return current != null;
  }

  /** Says whether the pointer is the menu's, which it is not during a quick alt+Tab. */
  public boolean hasPointer() {
    return !window.isNone();
  }

  public void on(Keystroke stroke) {
    if (stroke == Keystroke.Key.CANCEL) {
      if (current != null && !current.endDrag()) {
        close();
      }
    } else if (waiting.size() < MAX_WAITING_KEYS) {
      waiting.add(stroke);
      handOver();
    }
  }

  public void onButton(int button, boolean pressed, Point point) {
    if (current != null) {
      current.onButton(button, pressed, point);
    }
  }

  public void onMotion(Point point) {
    if (current != null) {
      current.onMotion(point);
    }
  }

  public void on(SelectionNotify answer) {
    clipboard.on(answer);
  }

  /**
   * Runs a binding. A list that was open closes unless the key is a bare one, such as that for the
   * volume. The key that opened a list does nothing but close it.
   */
  public void around(Binding binding, boolean isRepeating, Runnable action) {
    Menu before = current;
    boolean isList = before != null && !before.outlastsBindings();
    if (isList && binding == opener) {
      if (!isRepeating) {
        close();
      }
      return;
    }
    lastBinding = binding;
    lastBindingAt = System.nanoTime();
    action.run();
    if (isList && current == before && binding.chord().modifiers() != 0) {
      close();
    }
  }

  /** Hands over the keys that have waited, as far as the menu can take them now. */
  public void handOver() {
    while (current != null
        && !waiting.isEmpty()
        && !clipboard.isAsking()
        && !current.putsOff(waiting.element())) {
      Keystroke stroke = waiting.remove();
      if (stroke == Keystroke.Key.PASTE) {
        paste(AtomName.CLIPBOARD);
      } else {
        current.on(stroke);
      }
    }
  }

  public void draw(State state) {
    if (current != null) {
      current.draw(state);
    }
  }

  public void close() {
    Menu last = current;
    current = null;
    waiting.clear();
    clipboard.cancel();
    if (hasKeys) {
      focus.lendTo(Window.NONE);
      hasKeys = false;
    }
    if (last != null) {
      last.close();
    }
  }

  /**
   * Destroys the unseen window of a menu that has closed. It waits until the focus has left that
   * window, so that no key falls in between.
   */
  public void cleanUp() {
    if (current == null) {
      OverlayWindows.destroy(screen.x(), window);
      window = Window.NONE;
    }
  }

  /**
   * Replaces the menu that is open. The new one gets the keys and the pointer once it asks for
   * them.
   */
  void open(Menu menu) {
    close();
    current = menu;
    opener = System.nanoTime() - lastBindingAt < OPENING_NANOS ? lastBinding : null;
    lastBinding = null;
  }

  boolean shows(@Nullable Menu menu) {
    return menu != null && menu == current;
  }

  void takePointer() {
    if (window.isNone()) {
      window = OverlayWindows.createForInput(screen);
    }
  }

  void takeKeysAndPointer() {
    takePointer();
    hasKeys = true;
    focus.lendTo(window);
  }

  /** Types the text of a selection into the menu. Later keys wait for it. */
  void paste(AtomName selection) {
    clipboard.ask(window, selection);
  }
}
