package gar.display.client;

import gar.command.Change;
import gar.command.Store;
import gar.display.root.ManagedScreen;
import gar.model.State;
import gar.os.TaskQueue;
import gar.placement.FrameExtents;
import gar.scene.Stacked;
import gar.scene.Surface;
import gar.scene.Titles;
import gar.scene.WindowScene;
import gar.tree.WindowId;
import gar.ui.Icon;
import gar.ui.View;
import gar.ui.views.TitleStrip;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Event.PropertyNotify;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Window;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the icons that titles show. They can be large, so that waits until their windows are on the
 * screen.
 */
public final class WindowIcons {
  private static final long DELAY_MILLIS = 20;

  private final ManagedScreen screen;
  private final Store store;
  private final Frames frames;
  private final TaskQueue taskQueue;
  private final Set<Frame> waiting = new LinkedHashSet<>();

  public WindowIcons(ManagedScreen screen, Store store, Frames frames, TaskQueue taskQueue) {
    this.screen = screen;
    this.store = store;
    this.frames = frames;
    this.taskQueue = taskQueue;
  }

  /** Has the icons read that the titles of some windows or surfaces still lack. */
  public void readFor(State state, List<? extends Stacked> drawn) {
    for (Stacked each : drawn) {
      View content =
          each instanceof WindowScene window ? window.strip() : ((Surface) each).content();
      if (content instanceof TitleStrip strip) {
        for (TitleStrip.Title title : strip.titles()) {
          Frame frame = frames.of(title.window());
          if (frame != null
              && !frame.properties.showsIcon
              && Titles.showsIcon(state, state.client(title.window()))) {
            readSoon(frame);
          }
        }
      }
    }
  }

  public void readAll(State state) {
    for (WindowId window : state.byAge()) {
      Frame frame = frames.of(window);
      if (frame != null && !frame.properties.showsIcon) {
        readSoon(frame);
      }
    }
  }

  public void on(PropertyNotify event) {
    Frame frame =
        screen.atoms().nameOf(event.atom()) == AtomName._NET_WM_ICON
            ? frames.ofClient(event.window())
            : null;
    if (frame != null && frame.properties.showsIcon) {
      readSoon(frame);
    }
  }

  private void readSoon(Frame frame) {
    frame.properties.showsIcon = true;
    if (waiting.isEmpty()) {
      taskQueue.after(DELAY_MILLIS, this::readNext);
    }
    waiting.add(frame);
  }

  /** One at a time, so that keys are answered in between. */
  private void readNext() {
    waiting.removeIf(each -> frames.of(each.id()) != each);
    if (waiting.isEmpty()) {
      return;
    }
    Frame frame = waiting.iterator().next();
    waiting.remove(frame);
    if (!waiting.isEmpty()) {
      taskQueue.after(1, this::readNext);
    }

    Icon icon =
        read(screen, frame.id(), TitleStrip.iconSide(FrameExtents.rowHeight(store.state())))
            .orElse(null);
    if (icon != frame.properties.icon) {
      frame.properties.icon = icon;
      store.dispatch(new Change.HintsChanged(frame.id(), frame.properties.hints()));
    }
  }

  /** Reads a window's own icon at a size. That takes several round trips. */
  public static Optional<Icon> read(ManagedScreen screen, WindowId window, int side) {
    return Icon.from(
        (offset, count) -> {
          GetProperty query =
              new GetProperty(
                  new Window(window.value()),
                  screen.atoms().get(AtomName._NET_WM_ICON),
                  offset,
                  count);
          return screen
              .x()
              .ask(query)
              .reply()
              .orElse(Property.UNSET)
              .words(screen.atoms().get(AtomName.CARDINAL));
        },
        side);
  }
}
