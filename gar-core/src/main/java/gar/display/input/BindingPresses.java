package gar.display.input;

import gar.config.Binding;
import gar.x11.Connection;
import gar.x11.extension.XInput;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.Request;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the bindings of keys and buttons, as they go down, repeat and come up. */
final class BindingPresses {
  private final Connection x;
  private final Keyboard keyboard;
  private final Consumer<Binding> onBinding;

  /** The key that is down, and what it was bound to when it went down. */
  private int heldKey;

  private List<Binding> heldBindings = List.of();
  private boolean repeating;
  private @Nullable Binding awaitedRelease;
  private int awaitedInput;
  private boolean watchingRawEvents;
  private boolean xinputReady;

  BindingPresses(Connection x, Keyboard keyboard, Consumer<Binding> onBinding) {
    this.x = x;
    this.keyboard = keyboard;
    this.onBinding = onBinding;
  }

  /** Whether the binding that is running does so because its key is held. */
  boolean isRepeating() {
    return repeating;
  }

  void on(KeyEvent key) {
    if (!key.pressed()) {
      // Once the key that began the grab is up, the release of any other may go unseen.
      heldKey = key.detail() == heldKey || !keyboard.isModifierKey(key.detail()) ? 0 : heldKey;
      released(Grabs.stroke(false, key.detail(), 0));
      return;
    }
    List<Binding> bound = keyboard.bindingsAt(false, key.detail(), key.state());
    if (key.detail() == heldKey) {
      repeat(bound);
      return;
    }
    heldKey = key.detail();
    heldBindings = bound;
    pressed(Grabs.stroke(false, key.detail(), 0), bound);
    if (!bound.isEmpty() && keyboard.isModifierKey(key.detail()) && x.has(Extension.XINPUT)) {
      passOnModifier();
    }
  }

  /** Says whether a button is bound. If so, {@code before} runs first. */
  boolean on(ButtonEvent button, Runnable before) {
    int input = Grabs.stroke(true, button.detail(), 0);
    if (!button.pressed()) {
      released(input);
      return false;
    }
    List<Binding> bound = keyboard.bindingsAt(true, button.detail(), button.state());
    if (!bound.isEmpty()) {
      before.run();
    }
    pressed(input, bound);
    return !bound.isEmpty();
  }

  /** A modifier's release binding runs only if nothing else was pressed while it was down. */
  void on(XInput.RawEvent event) {
    int input = Grabs.stroke(!event.isKey(), event.detail(), 0);
    if (watchingRawEvents && event.pressed() != (input == awaitedInput)) {
      watchRawEvents(false);
      if (event.pressed()) {
        awaitedRelease = null;
      } else {
        released(input);
      }
    }
  }

  /**
   * The keyboard is about to be grabbed or released for a drag, so a key's release may go unseen.
   */
  void forgetHeldKey() {
    heldKey = 0;
  }

  private void pressed(int input, List<Binding> bound) {
    watchRawEvents(false);
    awaitedRelease = null;
    for (Binding binding : bound) {
      if (binding.release()) {
        awaitedRelease = binding;
        awaitedInput = input;
      } else {
        onBinding.accept(binding);
      }
    }
  }

  /**
   * A key repeats what it was pressed for, and nothing else if the modifiers or the mode have
   * changed.
   */
  private void repeat(List<Binding> bound) {
    repeating = true;
    try {
      for (Binding binding : bound) {
        if (!binding.release() && heldBindings.stream().anyMatch(held -> held == binding)) {
          onBinding.accept(binding);
        }
      }
    } finally {
      repeating = false;
    }
  }

  private void released(int input) {
    Binding awaited = awaitedRelease;
    if (awaited != null && awaitedInput == input) {
      awaitedRelease = null;
      onBinding.accept(awaited);
    }
  }

  /** Ends the grab that a bound modifier began, so that shortcuts with it reach other programs. */
  private void passOnModifier() {
    heldKey = 0;
    watchRawEvents(awaitedRelease != null);
    x.send(new AllowEvents(AllowEvents.REPLAY_KEYBOARD, Request.CURRENT_TIME));
  }

  private void watchRawEvents(boolean on) {
    if (on && !xinputReady) {
      xinputReady = true;
      x.send(new XInput.XIQueryVersion(2, 2));
    }
    if (on != watchingRawEvents) {
      watchingRawEvents = on;
      x.send(
          new XInput.XISelectEvents(x.root(), on ? XInput.XISelectEvents.RAW_KEYS_AND_BUTTONS : 0));
    }
  }
}
