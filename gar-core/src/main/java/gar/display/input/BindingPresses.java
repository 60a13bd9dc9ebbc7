package gar.display.input;

import gar.collect.Lists;
import gar.command.Store;
import gar.config.Binding;
import gar.config.ClickArea;
import gar.model.Client;
import gar.rules.WindowMatch;
import gar.x11.Connection;
import gar.x11.extension.XInput;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.Extension;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the bindings of keys and buttons, as they go down, repeat and come up. */
final class BindingPresses {
  private final Connection x;
  private final Store store;
  private final Keyboard keyboard;
  private final KeySequence sequence;
  private final TapGuard guard;
  private final Consumer<Binding> onBinding;

  /** The key that is down, and what it was bound to when it went down. */
  private int heldKey;

  private List<Binding> heldBindings = List.of();
  private boolean repeating;
  private @Nullable Binding awaitedRelease;
  private int awaitedInput;
  private boolean watchingRawEvents;
  private boolean watchingClicks;

  BindingPresses(
      Connection x,
      Store store,
      Keyboard keyboard,
      KeySequence sequence,
      TapGuard guard,
      Consumer<Binding> onBinding) {
    this.guard = guard;
    this.store = store;
    this.sequence = sequence;
    this.x = x;
    this.keyboard = keyboard;
    this.onBinding = onBinding;
  }

  /** Whether the binding that is running does so because its key is held. */
  boolean isRepeating() {
    return repeating;
  }

  /** Says whether a key is the one whose binding has just run, and that has not come up since. */
  boolean isHeld(KeyEvent key) {
    return key.detail() == heldKey;
  }

  /** To be called once the focus is where the last binding wants it. */
  void dropTapGuard() {
    if (awaitedRelease == null) {
      guard.end();
    }
  }

  void on(KeyEvent key) {
    if (!key.pressed()) {
      // Once the key that began the grab is up, the release of any other may go unseen.
      heldKey = key.detail() == heldKey || !keyboard.isModifierKey(key.detail()) ? 0 : heldKey;
      released(Grabs.stroke(false, key.detail(), 0));
      return;
    }
    if (sequence.isActive()) {
      continueSequence(key);
      return;
    }
    List<Binding> all = keyboard.bindingsAt(false, key.detail(), key.state());
    List<Binding> bound = holdingFor(store.state().focused(), all);
    if (key.detail() == heldKey) {
      repeat(bound);
      return;
    } else if (bound.isEmpty()) {
      heldKey = 0;
      awaitedRelease = null;
      keyboard.thawAfterRender(new AllowEvents(AllowEvents.REPLAY_KEYBOARD, Request.CURRENT_TIME));
      return;
    }
    heldKey = key.detail();
    heldBindings = bound;
    pressed(Grabs.stroke(false, key.detail(), 0), bound);
    if (!bound.isEmpty()
        && !sequence.isActive()
        && keyboard.isModifierKey(key.detail())
        && x.has(Extension.XINPUT)) {
      passOnModifier(key);
    }
  }

  /**
   * Says whether a button is bound. If so, {@code before} runs first, and a pointer that the press
   * has frozen goes on.
   */
  boolean on(ButtonEvent button, Optional<Client> under, ClickArea area, Runnable before) {
    int input = Grabs.stroke(true, button.detail(), 0);
    if (!button.pressed()) {
      released(input);
      return false;
    }
    List<Binding> all = keyboard.bindingsAt(true, button.detail(), button.state());
    List<Binding> bound = holdingFor(under, Lists.filter(all, each -> each.areas().contains(area)));
    if (!bound.isEmpty()) {
      if (keyboard.isDragModifier(button.state())
          || Lists.any(all, each -> each.window() != null || !each.areas().equals(ClickArea.ALL))) {
        x.send(new AllowEvents(AllowEvents.ASYNC_POINTER, Request.CURRENT_TIME));
      }
      before.run();
    }
    pressed(input, bound);
    return !bound.isEmpty();
  }

  /**
   * Runs the bindings for a press on a window's title or border, and says whether there were any.
   */
  boolean onFrame(ClickArea area, ButtonEvent button, Client client, Runnable before) {
    List<Binding> bound = holdingFor(Optional.of(client), keyboard.onFrame(area, button));
    if (!bound.isEmpty()) {
      before.run();
      pressed(Grabs.stroke(true, button.detail(), 0), bound);
    }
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
   * Runs what a key is bound to during a drag, which has the keyboard and so can pass nothing on.
   */
  void runOnce(KeyEvent key) {
    holdingFor(store.state().focused(), keyboard.bindingsAt(false, key.detail(), key.state()))
        .stream()
        .filter(binding -> !binding.release() && !binding.isSequence())
        .forEach(onBinding);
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
    List<Binding> sequences = Lists.filter(bound, Binding::isSequence);
    if (!sequences.isEmpty()) {
      sequence.advance(sequences);
      return;
    }
    sequence.end();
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
        if (!binding.release()
            && !binding.isSequence()
            && heldBindings.stream().anyMatch(held -> held == binding)) {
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
  private void passOnModifier(KeyEvent key) {
    heldKey = 0;
    watchRawEvents(awaitedRelease != null);
    if (awaitedRelease != null) {
      guard.begin(key.state() & keyboard.layout().locks);
    }
    AllowEvents replay = new AllowEvents(AllowEvents.REPLAY_KEYBOARD, Request.CURRENT_TIME);
    if (Lists.any(heldBindings, binding -> !binding.release())) {
      keyboard.thawAfterRender(replay);
    } else {
      keyboard.thawNow(replay);
    }
  }

  /** Clicks are reported wherever they go, as raw events. */
  void watchClicks(boolean on) {
    selectRawEvents(watchingRawEvents, on);
  }

  private void watchRawEvents(boolean on) {
    selectRawEvents(on, watchingClicks);
  }

  private void selectRawEvents(boolean forModifier, boolean forClicks) {
    boolean on = forModifier || forClicks;
    if (on != (watchingRawEvents || watchingClicks) && x.has(Extension.XINPUT)) {
      x.send(
          new XInput.XISelectEvents(
              x.root(),
              XInput.ALL_MASTER_DEVICES,
              on ? XInput.XISelectEvents.RAW_KEYS_AND_BUTTONS : 0));
    }
    watchingRawEvents = forModifier;
    watchingClicks = forClicks;
  }

  /** A modifier, and a key that repeats, neither continue a sequence nor end it. */
  private void continueSequence(KeyEvent key) {
    if (key.detail() != heldKey && !keyboard.isModifierKey(key.detail())) {
      pressed(
          Grabs.stroke(false, key.detail(), 0),
          holdingFor(store.state().focused(), keyboard.among(sequence.waiting(), key)));
      heldKey = sequence.isActive() ? key.detail() : 0;
    }
  }

  /**
   * Of a stroke's bindings, the one for its press and the one for its release, or else the
   * sequences that it begins. One for the window comes before a general one.
   */
  private List<Binding> holdingFor(Optional<Client> window, List<Binding> all) {
    if (all.size() == 1 && all.get(0).window() == null) {
      return all;
    }
    List<Binding> holding = new ArrayList<>();
    for (Binding binding : all) {
      WindowMatch match = binding.window();
      if (match == null) {
        holding.add(binding);
      } else if (window.isPresent() && match.matches(store.state(), window.get())) {
        holding.add(0, binding);
      }
    }
    if (!holding.isEmpty() && holding.get(0).isSequence()) {
      return Lists.filter(holding, Binding::isSequence);
    }
    return Stream.of(false, true)
        .flatMap(
            release ->
                holding.stream()
                    .filter(each -> each.release() == release && !each.isSequence())
                    .limit(1))
        .toList();
  }
}
