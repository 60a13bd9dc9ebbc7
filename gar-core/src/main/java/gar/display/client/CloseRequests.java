package gar.display.client;

import gar.display.root.ServerClock;
import gar.os.TaskQueue;
import gar.x11.Connection;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.KillClient;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** Closes windows: by asking, where the client can be asked and still answers. */
public final class CloseRequests {
  private static final long TIMEOUT_MILLIS = 3000;

  private final Connection x;
  private final Frames frames;
  private final ServerClock clock;
  private final TaskQueue taskQueue;
  private final Consumer<Frame> onHung;
  private final Set<Frame> pinged = Collections.newSetFromMap(new WeakHashMap<>());
  private final Set<Frame> hung = Collections.newSetFromMap(new WeakHashMap<>());

  public CloseRequests(
      Connection x, Frames frames, ServerClock clock, TaskQueue taskQueue, Consumer<Frame> onHung) {
    this.x = x;
    this.frames = frames;
    this.clock = clock;
    this.taskQueue = taskQueue;
    this.onHung = onHung;
  }

  /** A program that is only busy may hold unsaved work, so it takes a second close to kill it. */
  public void close(Frame frame) {
    if (!frame.properties.supports(AtomName.WM_DELETE_WINDOW) || hung.contains(frame)) {
      kill(frame);
      return;
    }
    clock.whenKnown(
        time -> {
          clock.send(frame.properties.window, AtomName.WM_DELETE_WINDOW, time);
          if (frame.properties.supports(AtomName._NET_WM_PING) && pinged.add(frame)) {
            clock.send(frame.properties.window, AtomName._NET_WM_PING, time);
            taskQueue.after(TIMEOUT_MILLIS, () -> giveUpOn(frame));
          }
        });
  }

  public void kill(Frame frame) {
    x.send(new KillClient(frame.properties.window));
  }

  public void answered(Window client) {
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
