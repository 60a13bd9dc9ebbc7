package gar.display.input;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.command.Store;
import gar.config.Binding;
import gar.config.Gesture;
import gar.model.State;
import gar.rules.WindowMatch;
import gar.x11.Connection;
import gar.x11.extension.XInput;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Runs the bindings of touchpad gestures. A gesture whose kind and number of fingers have no
 * binding goes to the application.
 */
final class Gestures {
  private final Connection x;
  private final Store store;
  private final Keyboard keyboard;
  private final Consumer<Binding> onBinding;
  private boolean isSupported;
  private List<Binding> all = List.of();
  private List<Binding> bindings = List.of();

  /** The bindings that the gesture under way may turn out to be for. */
  private List<Binding> candidates = List.of();

  private double across;
  private double down;
  private double scale;

  Gestures(Connection x, Store store, Keyboard keyboard, Consumer<Binding> onBinding) {
    this.x = x;
    this.store = store;
    this.keyboard = keyboard;
    this.onBinding = onBinding;
  }

  /** To be called once the server has agreed to XInput 2.4. */
  void enable() {
    isSupported = true;
    regrab(List.of(), bindings);
  }

  void bind(List<Binding> others) {
    if (others != all) {
      List<Binding> before = bindings;
      all = others;
      bindings = Lists.filter(all, binding -> binding.chord().gesture() != null);
      regrab(before, bindings);
    }
  }

  /** A binding runs as the fingers lift, since the touchpad may cancel a gesture until then. */
  void on(XInput.GestureEvent event) {
    switch (event.phase()) {
      case BEGIN -> {
        across = 0;
        down = 0;
        scale = 1;
        candidates = Lists.filter(bindings, binding -> holds(binding, event));
        x.send(new XInput.AllowGesture(!candidates.isEmpty()));
      }
      case UPDATE -> {
        across += event.across();
        down += event.down();
        scale = event.scale();
      }
      case END -> {
        List<Binding> possible = event.isCancelled() ? List.of() : candidates;
        candidates = List.of();
        (event.isPinch() ? Gesture.Motion.ofPinch(scale) : Gesture.Motion.ofSwipe(across, down))
            .flatMap(
                motion ->
                    possible.stream()
                        .filter(binding -> gestureOf(binding).motion() == motion)
                        .min(Comparator.comparing(binding -> binding.window() == null)))
            .ifPresent(onBinding);
      }
    }
  }

  private boolean holds(Binding binding, XInput.GestureEvent event) {
    State state = store.state();
    WindowMatch window = binding.window();
    return gestureOf(binding).fingers() == event.fingers()
        && gestureOf(binding).motion().isPinch() == event.isPinch()
        && binding.mode().equals(state.mode())
        && keyboard.holdsExactly(binding.chord(), event.modifiers())
        && (window == null
            || state.focused().filter(client -> window.matches(state, client)).isPresent());
  }

  private void regrab(List<Binding> before, List<Binding> after) {
    for (boolean isPinch : isSupported ? List.of(false, true) : List.<Boolean>of()) {
      Predicate<Binding> isOfKind = binding -> gestureOf(binding).motion().isPinch() == isPinch;
      boolean wanted = Lists.any(after, isOfKind);
      if (wanted != Lists.any(before, isOfKind)) {
        x.send(
            wanted
                ? new XInput.GrabGesture(x.root(), isPinch)
                : new XInput.UngrabGesture(x.root(), isPinch));
      }
    }
  }

  private static Gesture gestureOf(Binding binding) {
    return requireNonNull(binding.chord().gesture());
  }
}
