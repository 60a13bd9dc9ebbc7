package gar.display;

import static java.util.Objects.requireNonNull;

import gar.api.NextPrev;
import gar.api.Reply;
import gar.bar.Feeds;
import gar.command.Finder;
import gar.command.Store;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.display.bar.Bars;
import gar.display.client.ClientTracker;
import gar.display.client.CloseRequests;
import gar.display.client.Frames;
import gar.display.client.InputFocus;
import gar.display.client.ManageHooks;
import gar.display.input.InputRouter;
import gar.display.render.Renderer;
import gar.display.root.ManagedScreen;
import gar.display.root.WmSelection;
import gar.display.ui.AsyncPainter;
import gar.display.ui.PopupStage;
import gar.display.ui.Popups;
import gar.display.ui.Wallpaper;
import gar.model.NewWindow;
import gar.model.State;
import gar.os.TaskQueue;
import gar.tree.WindowId;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Event.PropertyNotify;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.slf4j.Logger;

/** The X server, as the rest of gar sees it: events come in, and the state is drawn. */
public final class Display {
  /** What the display tells the rest of gar. */
  public interface Listener extends ManageHooks, UserInput.Listener {

    void onBarClick(String module, BoundAction action);

    /** Another manager has taken over. */
    void onReplaced(WmSelection.Owner successor);
  }

  private static final long PAINT_DELAY_MILLIS = 60;

  private final UserInput userInput;
  private final ManagedScreen screen;
  private final TaskQueue taskQueue;
  private final AsyncPainter painter;
  private final Store store;
  private final Bars bars;
  private final Wallpaper wallpaper;
  private final PopupStage stage;
  private final Listener listener;
  private final Executor steps;
  private final Frames frames;
  private final InputFocus focus;
  private final Renderer renderer;
  private final ClientTracker tracker;
  private final CloseRequests closeRequests;
  private final InputRouter input;

  private final EventRouter events;

  // Every drawing needs these, and the quick compiler makes a method reference slowly.
  private final Runnable beforeRender;
  private final LongConsumer afterMoves;
  private final BooleanSupplier mayHaveMoreKeys;

  public Display(
      ManagedScreen screen,
      Store store,
      TaskQueue taskQueue,
      Popups popups,
      Feeds modules,
      Listener listener,
      Logger log) {
    ErrorBoundary boundary = new ErrorBoundary(log);
    this.screen = screen;
    this.store = store;

    this.listener = listener;
    this.taskQueue = taskQueue;
    this.painter = popups.painter();
    steps = step -> boundary.execute(() -> store.runTransaction(step));
    frames = new Frames(screen, popups.painter());
    focus = new InputFocus(screen, store, frames, taskQueue);

    bars = new Bars(screen, store, frames, popups.stage(), modules, listener::onBarClick, log);
    tracker = new ClientTracker(screen, store, frames, listener, steps);
    closeRequests = new CloseRequests(screen, store, frames, taskQueue, popups.notices());
    userInput = new UserInput(screen, store, frames, focus, taskQueue, popups, bars, listener, log);
    input = userInput.router;
    renderer =
        new Renderer(screen, store, frames, focus, taskQueue, input::isClicking, input::isDragging);
    ClientRequests requests =
        new ClientRequests(screen, store, frames, closeRequests, focus, input.pointer, taskQueue);
    events = new EventRouter(screen, store, steps, tracker, requests, bars, this::handle, log);
    taskQueue.execute(() -> screen.cursors().follow(screen.outputs().resources()));
    wallpaper = new Wallpaper(screen, taskQueue, popups.notices(), log);
    stage = popups.stage();
    beforeRender = input::beforeRender;
    afterMoves = input::windowsMovedSince;
    mayHaveMoreKeys = input::mayHaveMoreKeys;
  }

  /** Works out which keys to grab, and warns of shadowed ones. It needs no claim to the screen. */
  public List<String> prepareKeys(List<Binding> bindings) {
    return input.prepareKeys(store.state(), bindings);
  }

  /** The windows that the last gar still manages. It needs no claim to the screen. */
  public List<NewWindow> preview() {
    return tracker.preview();
  }

  /** Takes on the windows that are already there, and returns those that belong on a workspace. */
  public List<NewWindow> adopt() {
    input.grabKeys(); // First, so that a key pressed meanwhile is answered late, and not typed.
    List<NewWindow> windows = tracker.adopt();
    focus.adopt();
    return windows;
  }

  /** Tells clients that gar is ready. */
  public void announce(String i3Socket) {
    renderer.announce(i3Socket);
    taskQueue.after(PAINT_DELAY_MILLIS, painter::begin);
  }

  /** Acts on every event that has been read, and says whether any window came. */
  public boolean handleEvents(boolean isRequestWaiting) {
    return events.handleEvents(mayHaveMoreKeys, isRequestWaiting);
  }

  /**
   * Has the next drawing show the columns of every strip where they belong, and says whether they
   * are not there yet.
   */
  public boolean finishGlide() {
    return renderer.finishGlide();
  }

  public long keyEvents() {
    return input.keyEvents();
  }

  /** Queues the requests that make the screen show the state, with these bindings. */
  public void draw(List<Binding> bindings) {
    steps.execute(beforeRender);
    State state = store.state();
    wallpaper.follow(state);
    stage.follow(state);
    renderer.show(state, bars.surfaces(), afterMoves);
    input.followDrawnState(state, bindings);
    bars.placeTray();
    if (bars.showsTasks()) {
      renderer.readAllIcons(state);
    }
    frames.refillPool();
  }

  public void close(WindowId window, boolean force) {
    // A key that is held would go on to close the next window, and the next.
    if (!input.isRepeatingKey()) {
      closeRequests.close(requireNonNull(frames.of(window)), force);
    }
  }

  public Finder finder() {
    return userInput.finder();
  }

  public void closeMenu() {
    userInput.closeMenu();
  }

  public void confirm(String question, Runnable yes, Runnable no) {
    input.confirm(question, yes, no);
  }

  public CloseRequests closeRequests() {
    return closeRequests;
  }

  public void stepKeyboardLayout(NextPrev step) {
    bars.stepKeyboardLayout(step);
  }

  public Reply describeBars() {
    return bars.describe();
  }

  /** Leaves every window mapped on the root, for a manager that is not gar. */
  public void releaseAll() {
    input.ungrabAll();
    tracker.releaseAll();
  }

  private void handle(EventEnvelope envelope) {
    input.handle(envelope);
    focus.handle(envelope);
    stage.on(envelope.event());
    if (envelope.event() instanceof PropertyNotify notice) {
      screen.clock().on(notice);
      renderer.on(notice);

    } else if (screen.selection().isLostBy(envelope.event())) {
      listener.onReplaced(screen.selection().owner());
    }
  }
}
