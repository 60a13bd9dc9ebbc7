package gar.bar;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.launch.WatchedPrograms;
import gar.os.TaskQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bar of the config in force, the feeds of its modules, and what they last said. For the event
 * loop's thread.
 */
public final class Feeds {
  private static final long START_DELAY_MILLIS = 50;

  /** A module's feed, and the thread that runs it. */
  private final class Running {
    private final String name;
    private final @Nullable Feed feed;
    private final Thread thread = new Thread(this::run, "bar module");

    /** For the module's own thread. */
    private @Nullable List<BarBlock> lastSent;

    Running(ShownModule shown) {
      name = shown.name();
      feed = shown.module().feed(new Feed.Context(name, programs, loop, this::send)).orElse(null);
      thread.setDaemon(true);
    }

    Feed feed() {
      return requireNonNull(feed);
    }

    private void run() {
      try {
        Thread.sleep(START_DELAY_MILLIS); // At a login, the first windows come first.
        feed().run();
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
    }

    /** The loop is woken only by a change, and ignores a module that has been stopped. */
    private void send(List<BarBlock> blocks) {
      if (!blocks.equals(lastSent)) {
        lastSent = blocks;
        loop.execute(
            () -> {
              if (running.get(name) == this) {
                set(name, blocks);
              }
            });
      }
    }

    private void stop() {
      feed().close();
      thread.interrupt();
    }
  }

  private final WatchedPrograms programs;
  private final TaskQueue loop;
  private final Map<String, Running> running = new HashMap<>();
  private Bar bar = Bar.EMPTY;
  private Map<String, List<BarBlock>> said = Map.of();
  private boolean hidden;

  public Feeds(WatchedPrograms programs, TaskQueue loop) {
    this.programs = programs;
    this.loop = loop;
  }

  public Bar bar() {
    return bar;
  }

  /** Gives each module's blocks by its name: the very same map until something changes. */
  public Map<String, List<BarBlock>> said() {
    return said;
  }

  /**
   * Takes the bar of a new config. What a module last said shows until it speaks again, unless it
   * has another command or format now.
   */
  public void configure(Bar next) {
    Map<String, List<BarBlock>> kept = new HashMap<>(said);
    kept.keySet().removeIf(name -> !sourceOf(bar, name).equals(sourceOf(next, name)));
    // A click on a block must not run a function of the old config.
    kept.replaceAll((name, blocks) -> Lists.map(blocks, block -> block.withClicks(Map.of())));
    said = kept;
    bar = next;
  }

  /** Runs the feeds of the bar. One whose command is unchanged goes on running. */
  public void start() {
    Map<String, Running> old = new HashMap<>(running);
    running.clear();
    List<Running> fresh = new ArrayList<>();
    for (ShownModule shown : bar.modules()) {
      Running next = new Running(shown);
      Running last = old.get(shown.name());
      if (next.feed == null || running.containsKey(shown.name())) {
        continue;
      }
      boolean goesOn = last != null && last.feed().continueAs(next.feed);
      running.put(shown.name(), goesOn ? requireNonNull(old.remove(shown.name())) : next);
      if (!goesOn) {
        fresh.add(next);
      }
    }
    old.values().forEach(Running::stop);
    for (Running each : fresh) {
      each.feed().setHidden(hidden);
      each.thread.start();
    }
  }

  public void stop() {
    running.values().forEach(Running::stop);
    running.clear();
  }

  /** Pauses the status command while the bar is hidden. */
  public void setHidden(boolean now) {
    if (now != hidden) {
      hidden = now;
      running.values().forEach(each -> each.feed().setHidden(now));
    }
  }

  /**
   * Takes what a module has to show. Lua functions, the tray and the keyboard say it from the event
   * loop.
   */
  public void set(String module, List<BarBlock> blocks) {
    if (!blocks.equals(said.getOrDefault(module, List.of()))) {
      Map<String, List<BarBlock>> next = new HashMap<>(said);
      next.put(module, blocks);
      said = next;
    }
  }

  /** Has a module's feed read again now. */
  public void refresh(String module) {
    Optional.ofNullable(running.get(module)).ifPresent(each -> each.feed().refresh());
  }

  /** Tells a status command of a click. */
  public void click(String module, I3barProtocol.Click click) {
    Optional.ofNullable(running.get(module)).ifPresent(each -> each.feed().click(click));
  }

  private static Optional<String> sourceOf(Bar bar, String name) {
    return bar.find(name).map(shown -> shown.module().source());
  }
}
