package gar.bar;

import gar.collect.Lists;
import gar.config.BarModule;
import gar.config.BoundAction;
import gar.launch.WatchedPrograms;
import gar.model.BarBlock;
import gar.model.BarColors;
import gar.model.BarSettings;
import gar.os.TaskQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The modules of the config in force, and what they last said. For the event loop's thread. */
public final class BarModules {
  private static final long START_DELAY_MILLIS = 50;

  /** A module's source, and the thread that runs it. */
  private final class Running {
    private final ModuleSource source;
    private final Thread thread = new Thread(this::feed, "bar module");
    private final String name;

    /** For the module's own thread. */
    private @Nullable ModuleOutput lastSent;

    Running(BarModule module) {
      name = module.name();
      source =
          module.kind() == BarModule.Kind.SCRIPT || module.kind() == BarModule.Kind.STATUS
              ? new CommandModule(module, programs, this::send)
              : new PolledModule(
                  module, Readings.of(module, Path.of("/"), programs.shell()), loop, this::send);
      source.setHidden(hidden);
      thread.setDaemon(true);
    }

    private void feed() {
      try {
        Thread.sleep(START_DELAY_MILLIS); // At a login, the first windows come first.
        source.run();
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
    }

    /** The loop is woken only by a change, and ignores a module that has been stopped. */
    private void send(ModuleOutput output) {
      if (!output.equals(lastSent)) {
        lastSent = output;
        loop.execute(
            () -> {
              if (running.get(name) == this) {
                set(name, output);
              }
            });
      }
    }

    private void stop() {
      source.close();
      thread.interrupt();
    }
  }

  private final WatchedPrograms programs;
  private final TaskQueue loop;
  private final Map<String, Running> running = new HashMap<>();
  private final Map<String, ModuleOutput> said = new HashMap<>();
  private List<BarModule> modules = List.of();
  private @Nullable BarSettings settings;
  private Map<String, List<BarBlock>> outputs = Map.of();
  private boolean hidden;

  public BarModules(WatchedPrograms programs, TaskQueue loop) {
    this.programs = programs;
    this.loop = loop;
  }

  /** By the name of a module: the very same map until something changes. */
  public Map<String, List<BarBlock>> outputs() {
    return outputs;
  }

  /**
   * Runs the modules of a config. One whose command is unchanged goes on running. What a module
   * last said shows until it speaks again, unless it has another command or format now.
   */
  public void start(List<BarModule> next, @Nullable BarSettings bar) {
    said.keySet().retainAll(Lists.map(Lists.filter(next, this::hasSameText), BarModule::name));
    modules = next;
    settings = bar;
    Map<String, Running> old = new HashMap<>(running);
    running.clear();
    List<Running> fresh = new ArrayList<>();
    for (BarModule module : Lists.filter(next, each -> each.kind() != BarModule.Kind.OTHER)) {
      Running source = old.get(module.name());
      if (source != null && source.source.continueAs(module)) {
        old.remove(module.name());
      } else {
        source = new Running(module);
        fresh.add(source);
      }
      running.put(module.name(), source);
    }
    old.values().forEach(Running::stop);
    fresh.forEach(source -> source.thread.start());
    publish();
  }

  public void stop() {
    running.values().forEach(Running::stop);
    running.clear();
  }

  /** Pauses the status command while the bar is hidden. */
  public void setHidden(boolean now) {
    if (now != hidden) {
      hidden = now;
      running.values().forEach(each -> each.source.setHidden(now));
    }
  }

  /** A function of the config has given a module its text. */
  public void setText(String module, String text) {
    set(module, new ModuleOutput.Text(text));
  }

  /** Has a module read again now. */
  public void refresh(String module) {
    Optional.ofNullable(running.get(module)).ifPresent(each -> each.source.refresh());
  }

  /** Tells a status command of a click. */
  public void click(String module, I3barProtocol.Click click) {
    Optional.ofNullable(running.get(module)).ifPresent(each -> each.source.click(click));
  }

  /** What the config does at a click on a module. */
  public Optional<BoundAction> actionAt(String name, int button) {
    return Lists.first(modules, module -> module.name().equals(name))
        .map(module -> module.clicks().get(button));
  }

  private boolean hasSameText(BarModule module) {
    return Lists.any(
        modules, old -> old.name().equals(module.name()) && old.text().equals(module.text()));
  }

  private void set(String module, ModuleOutput output) {
    if (!output.equals(said.put(module, output))) {
      publish();
    }
  }

  private void publish() {
    Map<String, List<BarBlock>> next = new HashMap<>();
    said.forEach(
        (module, output) ->
            next.put(
                module,
                output.blocks(settings == null ? BarColors.PLAIN : settings.colorsOf(module))));
    outputs = next;
  }
}
