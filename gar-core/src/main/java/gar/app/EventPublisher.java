package gar.app;

import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.JsonValues;
import gar.api.Reply;
import gar.command.Store;
import gar.config.Binding;
import gar.config.lua.LuaConfig;
import gar.i3.I3Events;
import gar.model.State;
import gar.os.Log;
import gar.view.Queries;
import gar.view.StateEvent;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells IPC subscribers and Lua's handlers what has happened. It costs nothing while nobody
 * listens.
 */
final class EventPublisher {
  /** Handlers may cause events. So many rounds of that in one turn are taken for a loop. */
  private static final int MAX_ROUNDS = 50;

  private static final long MAX_NANOS = 1_000_000_000;

  private final Store store;
  private final ConfigLoader configLoader;
  private final IpcEndpoints endpoints;
  private final I3Events i3;
  private final Log log;
  private List<Runnable> forLua = new ArrayList<>();
  private State announced;

  EventPublisher(Store store, ConfigLoader configLoader, IpcEndpoints endpoints, Log log) {
    this.store = store;
    this.configLoader = configLoader;
    this.endpoints = endpoints;
    this.i3 = new I3Events(endpoints::publish);
    this.log = log;
    this.announced = store.state();
  }

  /** Passes over the changes so far, as for the windows that were there before gar. */
  void skip() {
    announced = store.state();
  }

  /** Announces what has changed since the last time. */
  void publishChanges() {
    State before = announced;
    announced = store.state();
    if (before == announced
        || !(endpoints.hasSubscribers()
            || configLoader.current().isListening()
            || log.isDebugging())) {
      return;
    }
    List<StateEvent> changes = StateEvent.between(before, announced);
    changes.forEach(change -> publish(change.eventType(), () -> Queries.event(change)));
    if (endpoints.hasSubscribers()) {
      i3.changed(before, announced, changes);
    }
  }

  void ran(Binding binding) {
    if (log.isDebugging()) {
      log.debug("binding: " + binding.spec());
    }
    if (endpoints.hasSubscribers()) {
      i3.ran(binding);
    }
  }

  void started() {
    forLua.add(() -> configLoader.current().emit(LuaConfig.STARTUP, () -> null));
  }

  void reloaded() {
    publish(EventType.RELOAD, JsonValues::object);
    i3.reloaded();
  }

  void shuttingDown(boolean restart) {
    publish(EventType.SHUTDOWN, () -> JsonValues.object("restart", restart));
    i3.shuttingDown(restart);
  }

  /** Runs Lua's handlers, before the screen is drawn, so that what they do shows at once. */
  void runHandlers() {
    long start = System.nanoTime();
    for (int round = 0; !forLua.isEmpty(); round++) {
      List<Runnable> due = forLua;
      forLua = new ArrayList<>();
      for (Runnable handler : due) {
        if (round == MAX_ROUNDS || (round > 0 && System.nanoTime() - start > MAX_NANOS)) {
          log.warn(
              "gar.on handlers keep causing events for each other; the rest of those are dropped");
          forLua.clear();
          return;
        }
        store.attempt(handler);
      }
    }
  }

  private void publish(EventType eventType, Reply data) {
    if (log.isDebugging()) {
      log.debug("event: " + EnumNames.of(eventType));
    }
    endpoints.publish(eventType, data);
    if (configLoader.current().isListening()) {
      forLua.add(() -> configLoader.current().emit(EnumNames.of(eventType), data::get));
    }
  }
}
