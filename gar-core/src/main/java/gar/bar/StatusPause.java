package gar.bar;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pauses a status command while the bar is hidden, as i3bar does. For any thread. */
final class StatusPause {
  private final Consumer<String> signal;
  private I3barProtocol.@Nullable Header header;
  private boolean hidden;

  StatusPause(Consumer<String> signal) {
    this.signal = signal;
  }

  /** The program has printed its first line, and so has said which signals it wants. */
  synchronized void started(I3barProtocol.Header said) {
    header = said;
    if (hidden) {
      send();
    }
  }

  synchronized void ended() {
    header = null;
  }

  synchronized void setHidden(boolean now) {
    if (now != hidden) {
      hidden = now;
      send();
    }
  }

  private void send() {
    if (header != null && header.stopSignal().isPresent()) {
      signal.accept(hidden ? header.stopSignal().get() : header.contSignal());
    }
  }
}
