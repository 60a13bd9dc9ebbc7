package gar.app;

import gar.catalogue.Plain;
import gar.catalogue.Topic;
import gar.catalogue.Words;
import gar.command.Change;
import gar.command.Desk;
import gar.config.Config;
import gar.control.Views;
import gar.host.Log;
import gar.i3.I3Events;
import gar.input.Binding;
import gar.ipc.Answer;
import gar.model.State;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells IPC subscribers and Lua's handlers what has happened. It costs nothing while nobody
 * listens.
 */
final class Announcer {
  /** Handlers may cause events. So many rounds of that in one turn are taken for a loop. */
  private static final int MOST_ROUNDS = 50;

  private static final long MOST_NANOS = 1_000_000_000;

  private final Desk desk;
  private final Configs configs;
  private final Doors doors;
  private final I3Events i3;
  private final Log log;
  private List<Runnable> forLua = new ArrayList<>();
  private State announced;

  Announcer(Desk desk, Configs configs, Doors doors, Log log) {
    this.desk = desk;
    this.configs = configs;
    this.doors = doors;
    this.i3 = new I3Events(doors::publish);
    this.log = log;
    this.announced = desk.state();
  }

  /** Passes over the changes so far, as for the windows that were there before gar. */
  void skip() {
    announced = desk.state();
  }

  /** Announces what has changed since the last time. */
  void catchUp() {
    State before = announced;
    announced = desk.state();
    if (before == announced
        || !(doors.hasSubscribers() || configs.current().isListening() || log.isDebugging())) {
      return;
    }
    List<Change> changes = Change.between(before, announced);
    changes.forEach(change -> announce(change.topic(), () -> Views.event(change)));
    if (doors.hasSubscribers()) {
      i3.changed(before, announced, changes);
    }
  }

  void ran(Binding binding) {
    if (log.isDebugging()) {
      log.debug("binding: " + binding.spec());
    }
    if (doors.hasSubscribers()) {
      i3.ran(binding);
    }
  }

  void started() {
    forLua.add(() -> configs.current().tell(Config.STARTUP, () -> null));
  }

  void reloaded() {
    announce(Topic.RELOAD, Plain::object);
    i3.reloaded();
  }

  void shuttingDown(boolean restart) {
    announce(Topic.SHUTDOWN, () -> Plain.object("restart", restart));
    i3.shuttingDown(restart);
  }

  /** Runs Lua's handlers, before the screen is drawn, so that what they do shows at once. */
  void runHandlers() {
    long start = System.nanoTime();
    for (int round = 0; !forLua.isEmpty(); round++) {
      List<Runnable> due = forLua;
      forLua = new ArrayList<>();
      for (Runnable handler : due) {
        if (round == MOST_ROUNDS || (round > 0 && System.nanoTime() - start > MOST_NANOS)) {
          log.warn(
              "gar.on handlers keep causing events for each other; the rest of those are dropped");
          forLua.clear();
          return;
        }
        desk.attempt(handler);
      }
    }
  }

  private void announce(Topic topic, Answer data) {
    if (log.isDebugging()) {
      log.debug("event: " + Words.of(topic));
    }
    doors.publish(topic, data);
    if (configs.current().isListening()) {
      forLua.add(() -> configs.current().tell(Words.of(topic), data::get));
    }
  }
}
