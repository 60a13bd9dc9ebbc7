package gar.display;

import gar.command.Change;
import gar.command.Store;
import gar.display.bar.Bars;
import gar.display.client.ClientTracker;
import gar.display.root.ManagedScreen;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Event;
import gar.x11.protocol.Event.ClientMessage;
import gar.x11.protocol.Event.ConfigureRequest;
import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.slf4j.Logger;

/** Hands each X event to the parts that act on it, as one transaction of the store. */
final class EventRouter {
  private final ManagedScreen screen;
  private final Store store;
  private final Executor steps;
  private final Logger log;
  private final Consumer<EventEnvelope> handlers;
  private final ClientTracker tracker;
  private final ClientRequests requests;
  private final Bars bars;

  /** Requests about windows that gar has yet to ask about. */
  private final List<EventEnvelope> postponed = new ArrayList<>();

  private boolean outputsChanged;

  /** The {@code handlers} see every event that is no client's request. */
  EventRouter(
      ManagedScreen screen,
      Store store,
      Executor steps,
      ClientTracker tracker,
      ClientRequests requests,
      Bars bars,
      Consumer<EventEnvelope> handlers,
      Logger log) {
    this.log = log;
    this.screen = screen;
    this.store = store;
    this.steps = steps;
    this.tracker = tracker;
    this.requests = requests;
    this.bars = bars;
    this.handlers = handlers;
  }

  /** Acts on every event that has been read, and says whether any window came. */
  boolean handleEvents(BooleanSupplier mayHaveMoreKeys, boolean isRequestWaiting) {
    handleQueued();
    // A request runs, and a new window opens, after all the keys that came before it.
    while ((isRequestWaiting || tracker.hasNewWindows()) && mayHaveMoreKeys.getAsBoolean()) {
      screen.x().sync();
      handleQueued();
    }
    boolean anyCame = tracker.queryPending();
    if (!postponed.isEmpty()) {
      List<EventEnvelope> due = List.copyOf(postponed);
      postponed.clear();
      due.forEach(this::handle);
    }
    if (outputsChanged) {
      outputsChanged = false;
      steps.execute(() -> store.dispatch(new Change.OutputsChanged(screen.outputs().read())));
      steps.execute(() -> screen.cursors().follow(screen.outputs().resources()));
    }
    return anyCame;
  }

  private void handleQueued() {
    for (EventEnvelope next = screen.x().nextEvent(); next != null; next = screen.x().nextEvent()) {
      handle(next);
    }
  }

  private void handle(EventEnvelope envelope) {
    log.debug("X: {}", envelope.event());
    steps.execute(() -> route(envelope));
  }

  /** Of the events that clients may forge, only requests, SelectionNotify and UnmapNotify count. */
  private void route(EventEnvelope envelope) {
    Event event = envelope.event();
    if (bars.handle(envelope)) {
      return;
    }
    if (event instanceof ClientMessage message) {
      whenKnown(message.window(), envelope, () -> requests.on(message));
    } else if (event instanceof ConfigureRequest request) {
      whenKnown(request.window(), envelope, () -> requests.on(request, envelope.synthetic()));
    } else if (event instanceof Event.SelectionNotify) {
      handlers.accept(envelope); // The owner of a selection sends its answer itself.
    } else if (!envelope.synthetic()) {
      outputsChanged |= screen.outputs().isChangedBy(event);
      handlers.accept(envelope);
      tracker.handle(envelope);
    } else if (event instanceof UnmapNotify) {
      tracker.handle(envelope);
    }
  }

  private void whenKnown(Window window, EventEnvelope envelope, Runnable action) {
    if (tracker.hasPendingQuery(window)) {
      postponed.add(envelope);
    } else {
      action.run();
    }
  }
}
