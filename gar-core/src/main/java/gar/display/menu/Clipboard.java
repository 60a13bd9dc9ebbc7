package gar.display.menu;

import gar.display.root.ManagedScreen;
import gar.os.TaskQueue;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Atom;
import gar.x11.protocol.Event.SelectionNotify;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Request;
import gar.x11.protocol.Window;
import java.util.function.Consumer;

/** Asks the owner of a selection for its text (ICCCM 2.4), without waiting for it. */
final class Clipboard {
  private static final long TIMEOUT_MILLIS = 1000;

  /**
   * No field takes more than this. A text so long that its owner sends it in parts is not pasted.
   */
  private static final int MAX_WORDS = 1000;

  private final ManagedScreen screen;
  private final TaskQueue taskQueue;
  private final Consumer<String> onText;
  private final Runnable timeout = this::cancel;
  private Window requestor = Window.NONE;

  Clipboard(ManagedScreen screen, TaskQueue taskQueue, Consumer<String> onText) {
    this.screen = screen;
    this.taskQueue = taskQueue;
    this.onText = onText;
  }

  boolean isAsking() {
    return !requestor.isNone();
  }

  void ask(Window window, AtomName selection) {
    cancel();
    requestor = window;
    Atoms atoms = screen.atoms();
    screen
        .x()
        .send(
            new PropertyRequests.ConvertSelection(
                window,
                atoms.get(selection),
                atoms.get(AtomName.UTF8_STRING),
                atoms.get(selection),
                Request.CURRENT_TIME));
    taskQueue.after(TIMEOUT_MILLIS, timeout);
  }

  void on(SelectionNotify answer) {
    if (isAsking() && answer.requestor().equals(requestor)) {
      Property text =
          answer.property().equals(Atom.NONE)
              ? Property.UNSET
              : screen
                  .x()
                  .ask(new GetProperty(requestor, answer.property(), MAX_WORDS))
                  .reply()
                  .orElse(Property.UNSET);
      cancel();
      onText.accept(screen.atoms().text(text).strip());
    }
  }

  void cancel() {
    if (isAsking()) {
      requestor = Window.NONE;
      taskQueue.cancel(task -> task == timeout);
    }
  }
}
