package gar.display.client;

import gar.api.Setting;
import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.display.root.ServerClock;
import gar.display.ui.Notices;
import gar.os.TaskQueue;
import gar.tree.WindowId;
import gar.x11.Connection;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.KillClient;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** Closes windows: by asking, where the client can be asked and still answers. */
public final class CloseRequests {
  private static final long TIMEOUT_MILLIS = 3000;

  private final Connection x;
  private final Store store;
  private final Frames frames;
  private final ServerClock clock;
  private final TaskQueue taskQueue;
  private final Notices notices;
  private final Set<Frame> pinged = Collections.newSetFromMap(new WeakHashMap<>());
  private final Set<Frame> hung = Collections.newSetFromMap(new WeakHashMap<>());

  public CloseRequests(
      ManagedScreen screen, Store store, Frames frames, TaskQueue taskQueue, Notices notices) {
    this.x = screen.x();
    this.clock = screen.clock();
    this.frames = frames;
    this.store = store;
    this.taskQueue = taskQueue;
    this.notices = notices;
  }

  /** A program that is only busy may hold unsaved work, so it takes a second close to kill it. */
  public void close(Frame frame, boolean force) {
    if (force || !frame.properties.supports(AtomName.WM_DELETE_WINDOW) || hung.contains(frame)) {
      boolean spares =
          !force && !hung.contains(frame) && store.state().get(Setting.CLOSE_SPARES_PROGRAM);
      x.send(spares ? new DestroyWindow(frame.client) : new KillClient(frame.client));
      return;
    }
    clock.whenKnown(
        time -> {
          clock.send(frame.client, AtomName.WM_DELETE_WINDOW, time);
          if (frame.properties.supports(AtomName._NET_WM_PING) && pinged.add(frame)) {
            clock.send(frame.client, AtomName._NET_WM_PING, time);
            taskQueue.after(TIMEOUT_MILLIS, () -> giveUpOn(frame));
          }
        });
  }

  /** Says whether a window can be asked to close. */
  public boolean canBeAsked(WindowId window) {
    Frame frame = frames.of(window);
    return frame != null && frame.properties.supports(AtomName.WM_DELETE_WINDOW);
  }

  /** Asks a window to close, and does nothing more if it does not. */
  public void ask(WindowId window) {
    clock.whenKnown(
        time -> clock.send(new Window(window.value()), AtomName.WM_DELETE_WINDOW, time));
  }

  public void answered(Window client) {
    pinged.remove(frames.ofClient(client));
    hung.remove(frames.ofClient(client));
  }

  private void giveUpOn(Frame frame) {
    if (pinged.contains(frame) && frames.of(frame.id()) == frame) {
      hung.add(frame);
      String title = frame.properties.hints().title();
      notices.error(
          "A window is not responding",
          '"' + title + "\" does not answer. Close it again to disconnect its program.");
    }
  }
}
