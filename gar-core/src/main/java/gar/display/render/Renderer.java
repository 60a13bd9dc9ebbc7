package gar.display.render;

import static java.util.Objects.requireNonNull;

import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Store;
import gar.display.client.Frame;
import gar.display.client.Frames;
import gar.display.client.InputFocus;
import gar.display.client.WindowIcons;
import gar.display.root.ManagedScreen;
import gar.display.root.RootProperties;
import gar.display.ui.Outline;
import gar.model.Client;
import gar.model.State;
import gar.os.TaskQueue;
import gar.scene.Scene;
import gar.scene.SplitHint;
import gar.scene.Surface;
import gar.scene.WindowScene;
import gar.x11.Connection;
import gar.x11.protocol.Event.PropertyNotify;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Makes the screen show a state, by sending the difference from the last {@link Scene}. */
public final class Renderer {

  private final Connection x;
  private final Frames frames;
  private final Restacker restacker;
  private final InputFocus focus;
  private final RootProperties root;
  private final UrgencyFlash urgencyFlash;
  private final Outline preselection;
  private final GlideClock glide;
  private final PictureTimes pictureTimes;
  private final WindowIcons icons;
  private List<Surface> shownBars = List.of();
  private @Nullable Scene shown;
  private Optional<SplitHint> splitHint = Optional.empty();

  public Renderer(
      ManagedScreen screen,
      Store store,
      Frames frames,
      InputFocus focus,
      TaskQueue taskQueue,
      BooleanSupplier isClicking,
      BooleanSupplier isDragging) {
    this.glide = new GlideClock(taskQueue, isClicking, isDragging);
    this.pictureTimes = new PictureTimes(store, frames, taskQueue);
    this.icons = new WindowIcons(screen, store, frames, taskQueue);
    this.x = screen.x();
    this.frames = frames;
    this.focus = focus;
    this.urgencyFlash = new UrgencyFlash(taskQueue, store, frames);
    this.restacker = new Restacker(screen, frames);
    this.root = new RootProperties(screen);
    this.preselection = new Outline(screen);
  }

  /** Tells clients that gar is ready. */
  public void announce(String i3Socket) {
    root.announce(i3Socket);
  }

  /** Has the icons read that a list of tasks lacks. */
  public void readAllIcons(State state) {
    icons.readAll(state);
  }

  /**
   * Has the next drawing show the columns where they belong, and says whether they are not there
   * yet.
   */
  public boolean finishGlide() {
    return glide.finish();
  }

  public void on(PropertyNotify event) {
    icons.on(event);
  }

  /**
   * If any window moves, comes or goes, {@code afterMoves} runs right after the last request for
   * that, and is given the number of the first.
   */
  public void show(State state, List<Surface> bars, LongConsumer afterMoves) {
    boolean isSame = shown != null && shown.state() == state && bars == shownBars;
    if (isSame && !glide.isStepDue()) {
      focus.apply(state);
      long first = x.requests() + 1;
      if (frames.flush()) {
        afterMoves.accept(first);
      }
      return;
    }
    if (shown != null && isAmongTheSameWindows(state, shown.state())) {
      focus.apply(state);
      x.flush(); // What is typed next should not wait for the layout.
    }
    long first = x.requests() + 1;
    Scene next = isSame ? requireNonNull(shown) : Scene.of(state, bars, shown);
    List<WindowScene> changed =
        Lists.filter(
            glide.step(shown, next), scene -> !scene.needsNoUpdateFrom(frameOf(scene).scene()));
    List<Frame> touched = build(changed);
    pictureTimes.beforeDrawing(touched, changed);
    List<Surface> surfaces = next.surfaces();
    frames.surfaces.place(surfaces);
    boolean restacked = restacker.restack(next.stack());
    boolean moved = restacked;
    for (int i = 0; i < touched.size(); i++) {
      urgencyFlash.watch(touched.get(i), changed.get(i));
      moved |= touched.get(i).place(changed.get(i));
    }
    for (Frame frame : touched) {
      moved |= frame.map();
    }
    moved |= frames.showSurfaces(surfaces);
    focus.apply(state);
    for (Frame frame : touched) {
      moved |= frame.unmap(); // Last, so that the root never shows through during a switch.
    }
    moved |= frames.flush();
    if (moved) {
      afterMoves.accept(first);
      x.flush(); // The server can draw while gar works out the properties, which nobody sees.
      pictureTimes.afterMoves();
    }
    touched.forEach(Frame::flush);
    splitHint = SplitHint.after(shown == null ? state : shown.state(), state, splitHint);
    preselection.show(
        next.preselection().or(() -> splitHint.map(hint -> hint.areaIn(state))),
        state.get(Setting.BORDER_COLOR_SWAP_TARGET),
        state.screen().scale());
    root.publish(next, shown, restacked);
    icons.readFor(state, next.changedSince(shown));
    icons.readFor(state, surfaces);
    shown = next;
    shownBars = bars;
  }

  /** Whether the focus has gone to a window that is mapped already, and none has come or gone. */
  private boolean isAmongTheSameWindows(State state, State last) {
    Optional<Client> focused = state.focused();
    Frame frame =
        focused.isPresent() && state.byAge() == last.byAge() ? frames.of(focused.get().id()) : null;
    WindowScene scene = frame == null ? null : frame.scene();
    return scene != null && scene.mapped() && !scene.focused();
  }

  private Frame frameOf(WindowScene scene) {
    return requireNonNull(frames.of(scene.window()));
  }

  private List<Frame> build(List<WindowScene> scenes) {
    List<Frame> built = new ArrayList<>(scenes.size());
    for (WindowScene scene : scenes) {
      Frame frame = frameOf(scene);
      if (frame.scene() == null) {
        frame.build(scene);
      }
      built.add(frame);
    }
    return built;
  }
}
