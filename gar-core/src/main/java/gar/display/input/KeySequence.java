package gar.display.input;

import gar.collect.Lists;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.ClickArea;
import gar.model.InputState;
import gar.os.TaskQueue;
import gar.x11.Connection;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.AllowEvents;
import gar.x11.protocol.InputRequests.GrabKeyboard;
import gar.x11.protocol.InputRequests.UngrabKeyboard;
import gar.x11.protocol.Request;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Holds the keyboard between the keys of a sequence. The server hands over one event at a time, so
 * that what is typed right after the last key reaches the application.
 */
final class KeySequence {
  /**
   * No screen locker can start while the keyboard is held, so a sequence is not waited for for
   * ever.
   */
  private static final long TIMEOUT_MILLIS = 10_000;

  private final Connection x;
  private final Keyboard keyboard;
  private final TaskQueue taskQueue;
  private final Runnable timeout = this::end;
  private List<Binding> waiting = List.of();
  private Runnable onEnd = () -> {};

  KeySequence(Connection x, Keyboard keyboard, TaskQueue taskQueue) {
    this.keyboard = keyboard;
    this.x = x;
    this.taskQueue = taskQueue;
  }

  /** What is left of each sequence that the keys so far begin; empty between sequences. */
  List<Binding> waiting() {
    return waiting;
  }

  boolean isActive() {
    return !waiting.isEmpty();
  }

  /** The first key of these sequences has been pressed. */
  void advance(List<Binding> sequences) {
    await(Lists.map(sequences, Binding::rest));
  }

  /**
   * Holds the keyboard for the answer to a question. Return or y is a yes, and any other end a no.
   */
  void ask(String question, Runnable yes, Runnable no) {
    AtomicBoolean isAnswered = new AtomicBoolean();
    BoundAction agree =
        new BoundAction.Callback(
            data -> {
              isAnswered.set(true);
              yes.run();
            });
    await(
        Lists.map(
            List.of("Return", "KP_Enter", "y", "shift+y"),
            key ->
                new Binding(
                    List.of(Binding.Key.parse(key)),
                    InputState.DEFAULT_MODE,
                    false,
                    ClickArea.ALL,
                    null,
                    question,
                    "",
                    question,
                    agree)));
    // A sequence ends just before the binding of its last key runs.
    onEnd =
        () ->
            taskQueue.defer(
                () -> {
                  if (!isAnswered.get()) {
                    no.run();
                  }
                });
  }

  /** Holds the keyboard until the next key, which may be for one of these bindings. */
  void await(List<Binding> next) {
    if (!isActive()) {
      x.send(new GrabKeyboard(x.root(), Request.CURRENT_TIME, InputRequests.SYNC));
    }
    keyboard.thawAfterRender(new AllowEvents(AllowEvents.SYNC_KEYBOARD, Request.CURRENT_TIME));
    waiting = next;
    taskQueue.cancel(task -> task == timeout);
    taskQueue.after(TIMEOUT_MILLIS, timeout);
  }

  void end() {
    if (isActive()) {
      waiting = List.of();
      onEnd.run();
      onEnd = () -> {};
      taskQueue.cancel(task -> task == timeout);
      keyboard.thawAfterRender(new UngrabKeyboard(Request.CURRENT_TIME));
    }
  }
}
