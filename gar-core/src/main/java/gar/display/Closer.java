package gar.display;

import gar.host.Agenda;
import gar.x11.Connection;
import gar.x11.Name;
import gar.x11.Window;
import gar.x11.WindowRequests.KillClient;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** Closes windows: by asking, where the client can be asked and still answers. */
final class Closer {
  private static final long PATIENCE_MILLIS = 3000;

  private final Connection x;
  private final Frames frames;
  private final ServerClock clock;
  private final Agenda agenda;
  private final Consumer<Frame> onHung;
  private final Set<Frame> pinged = Collections.newSetFromMap(new WeakHashMap<>());
  private final Set<Frame> hung = Collections.newSetFromMap(new WeakHashMap<>());

  Closer(Connection x, Frames frames, ServerClock clock, Agenda agenda, Consumer<Frame> onHung) {
    this.x = x;
    this.frames = frames;
    this.clock = clock;
    this.agenda = agenda;
    this.onHung = onHung;
  }

  /** A program that is only busy may hold unsaved work, so it takes a second close to kill it. */
  void close(Frame frame) {
    if (!frame.profile.speaks(Name.WM_DELETE_WINDOW) || hung.contains(frame)) {
      kill(frame);
      return;
    }
    clock.whenKnown(
        time -> {
          clock.send(frame.profile.window, Name.WM_DELETE_WINDOW, time);
          if (frame.profile.speaks(Name._NET_WM_PING) && pinged.add(frame)) {
            clock.send(frame.profile.window, Name._NET_WM_PING, time);
            agenda.after(PATIENCE_MILLIS, () -> giveUpOn(frame));
          }
        });
  }

  void kill(Frame frame) {
    x.send(new KillClient(frame.profile.window));
  }

  void answered(Window client) {
    pinged.remove(frames.ofClient(client));
    hung.remove(frames.ofClient(client));
  }

  private void giveUpOn(Frame frame) {
    if (pinged.contains(frame) && frames.of(frame.id()) == frame) {
      hung.add(frame);
      onHung.accept(frame);
    }
  }
}
