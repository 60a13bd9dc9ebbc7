package gar.app;

import gar.api.Command;
import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Reply;
import gar.command.Store;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.Config;
import gar.display.ErrorBoundary;
import gar.i3.ipc.I3Events;
import gar.model.State;
import gar.view.Queries;
import gar.view.StateEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;

/** Tells IPC subscribers and the config's handlers what has happened. */
final class EventPublisher implements Store.Listener {
  /** Handlers may cause events. So many rounds of that in one turn are taken for a loop. */
  private static final int MAX_ROUNDS = 50;

  private static final long MAX_NANOS = 1_000_000_000;

  /** An event that the handlers have yet to hear. */
  private record Pending(String name, Reply data) {}

  private final ConfigLoader configLoader;
  private final IpcEndpoints endpoints;
  private final I3Events i3;
  private final Logger log;
  private List<Pending> pending = new ArrayList<>();

  EventPublisher(ConfigLoader configLoader, IpcEndpoints endpoints, Logger log) {
    this.configLoader = configLoader;
    this.endpoints = endpoints;
    this.i3 = new I3Events(endpoints::publish);
    this.log = log;
  }

  @Override
  public boolean isListening() {
    return endpoints.hasSubscribers()
        || !configLoader.config().handlers().isEmpty()
        || log.isDebugEnabled();
  }

  @Override
  public void changed(State before, State after, List<StateEvent> events, Set<Command> commands) {
    events.forEach(event -> publish(event.eventType(), () -> Queries.event(event)));
    if (endpoints.hasSubscribers()) {
      i3.changed(before, after, events, commands);
    }
  }

  void ran(Binding binding) {
    log.debug("binding: {}", binding.spec());
    if (endpoints.hasSubscribers()) {
      i3.ran(binding);
    }
  }

  void started() {
    pending.add(new Pending(Config.STARTUP, Reply.NONE));
  }

  void reloaded() {
    publish(EventType.RELOAD, Map::of);
    i3.reloaded();
  }

  void shuttingDown(boolean restart) {
    publish(EventType.SHUTDOWN, () -> Map.of("restart", restart));
    i3.shuttingDown(restart);
  }

  /** Runs the config's handlers. That comes before drawing, so that what they do shows at once. */
  void runHandlers() {
    long start = System.nanoTime();
    for (int round = 0; !pending.isEmpty(); round++) {
      List<Pending> due = pending;
      pending = new ArrayList<>();
      for (Pending event : due) {
        if (round == MAX_ROUNDS || (round > 0 && System.nanoTime() - start > MAX_NANOS)) {
          log.warn(
              "gar.on handlers keep causing events for each other, past the limit of "
                  + MAX_ROUNDS
                  + " rounds or 1 s; the rest of those are dropped");
          pending.clear();
          return;
        }
        for (BoundAction handler :
            configLoader.config().handlers().getOrDefault(event.name, List.of())) {
          new ErrorBoundary(log).execute(() -> configLoader.run(handler, event.data));
        }
      }
    }
  }

  void publish(EventType type, Reply data) {
    log.debug("event: {}", EnumNames.of(type));
    endpoints.publish(type, data);
    if (!configLoader.config().handlers().isEmpty()) {
      pending.add(new Pending(EnumNames.of(type), data));
    }
  }
}
