package gar.display.root;

import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Colormap;
import gar.x11.protocol.GraphicsRequests.CreateColormap;
import gar.x11.protocol.InputRequests.GetInputFocus;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.PropertyRequests.ChangeProperty;
import gar.x11.protocol.ServerRequests.SetCloseDownMode;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.CreateWindow;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Makes frames that outlive the JVM, so that nothing is unmapped or restacked when it goes.
 *
 * <p>They come from a second connection, whose resources the server retains. That one selects no
 * events, because a window keeps its creator's selection, and only one client may redirect. Frames
 * are made in batches ahead of need, so that a new window does not wait for the second connection.
 */
public final class FramePool implements AutoCloseable {
  private static final int BATCH = 16;
  public static final int ALPHA_DEPTH = 32;

  /** A frame, and the window inside it that shows its title. */
  public record FrameWindows(Window frame, Window title, int visual) {}

  /** The main connection may use the windows once {@code made} has its answer. */
  private record Spare(FrameWindows windows, Cookie<?> made) {}

  private record Supply(int visual, Colormap colormap, Queue<Spare> spares) {}

  /**
   * A window that nobody sees, directly above all frames: what is above it, such as a menu or a
   * screen locker, stays above them. It has the focus when no client does, and its {@code
   * _GAR_FRAMES} tells the next gar whose the frames are.
   */
  public final Window ceiling;

  public final Connection creator;
  private final Connection x;

  /** The parent of the spare frames, which keeps them from compositors and pagers. */
  private final Window holder;

  private final Map<Integer, Supply> byDepth = new HashMap<>();

  FramePool(Connection x, Connection creator, Atoms atoms, int supervisor) {
    this.x = x;
    this.creator = creator;
    ceiling = new Window(creator.newId());
    holder = new Window(creator.newId());
    creator.send(CreateWindow.offscreen(ceiling, x.root(), 0));
    creator.send(new MapWindow(ceiling));
    create(holder, x.root(), x.setup().visual(), x.setup().colormap());
    creator.send(
        new ChangeProperty(
            ChangeProperty.REPLACE,
            ceiling,
            atoms.get(GarAtom._GAR_FRAMES),
            atoms.cardinals(holder.id(), supervisor)));
    creator.send(new SetCloseDownMode(SetCloseDownMode.RETAIN_PERMANENT));
    creator.sync();
    supply(x.setup().visual());
    x.setup().firstVisualOf(ALPHA_DEPTH).ifPresent(this::supply);
  }

  /** Has so many frames made, if they are not there, while the caller asks about their windows. */
  public void reserve(int count) {
    Supply usual = supply(x.setup().visual());
    if (usual.spares.size() < count) {
      order(usual, count - usual.spares.size());
      creator.flush();
    }
  }

  /**
   * An unmapped frame of a visual's depth, so that a compositor sees its client's alpha through it.
   */
  public FrameWindows take(int visual) {
    Supply supply = supply(visual);
    if (supply.spares.isEmpty()) {
      order(supply, BATCH);
    }
    Spare spare = supply.spares.remove();
    x.flush(); // The server ignores the creator until it has any UngrabServer that is queued.
    spare.made.get();
    return spare.windows;
  }

  /** Gives a colormap for a window of a visual, once the server has it. */
  public Colormap colormapOf(int visual) {
    Supply supply = supply(visual);
    if (visual != x.setup().visual()) {
      x.flush();
      creator.sync();
    }
    return supply.colormap;
  }

  /** To be called when the screen is drawn. */
  public void refill() {
    for (Supply supply : byDepth.values()) {
      if (supply.spares.size() < BATCH / 2) {
        order(supply, BATCH);
        x.flush();
        creator.flush();
      }
    }
  }

  public void destroy(FrameWindows windows) {
    x.send(new DestroyWindow(windows.frame));
    creator.free(windows.frame);
    creator.free(windows.title);
  }

  /** Frees everything. No frame may hold a client any more. */
  public void destroyAll() {
    creator.send(new SetCloseDownMode(SetCloseDownMode.DESTROY_ALL));
    creator.sync();
    close();
  }

  /** Leaves the frames to the next gar. */
  @Override
  public void close() {
    creator.close();
  }

  private Supply supply(int visual) {
    int depth = x.setup().visual(visual).depth();
    Supply supply = byDepth.get(depth);
    if (supply == null) {
      Colormap colormap = x.setup().colormap();
      if (visual != x.setup().visual()) {
        colormap = new Colormap(creator.newId());
        creator.send(new CreateColormap(colormap, x.root(), visual));
      }
      supply = new Supply(visual, colormap, new ArrayDeque<>());
      byDepth.put(depth, supply);
    }
    return supply;
  }

  private void order(Supply supply, int count) {
    List<FrameWindows> batch = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      FrameWindows windows =
          new FrameWindows(new Window(creator.newId()), new Window(creator.newId()), supply.visual);
      create(windows.frame, holder, supply.visual, supply.colormap);
      create(windows.title, windows.frame, x.setup().visual(), x.setup().colormap());
      batch.add(windows);
    }
    Cookie<?> made = creator.ask(new GetInputFocus());
    for (FrameWindows windows : batch) {
      supply.spares.add(new Spare(windows, made));
    }
  }

  private void create(Window window, Window parent, int visual, Colormap colormap) {
    Values values =
        Values.of(Attribute.BORDER_PIXEL, 0)
            .and(Attribute.OVERRIDE_REDIRECT, 1)
            .and(Attribute.COLORMAP, colormap.id());
    creator.send(
        new CreateWindow(
            x.setup().visual(visual).depth(),
            window,
            parent,
            0,
            0,
            1,
            1,
            0,
            CreateWindow.INPUT_OUTPUT,
            visual,
            values));
  }
}
