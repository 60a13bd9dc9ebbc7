package gar.bar;

import gar.config.BarModule;
import gar.config.BoundAction;
import gar.model.BarBlock;
import gar.model.BarColors;
import gar.model.BarSettings;
import gar.model.Lists;
import gar.os.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The modules of the config in force, and what they last said. For the event loop's thread. */
public final class BarModules {
  private static final long START_DELAY_MILLIS = 50;

  private final Shell shell;
  private final Executor loop;
  private final List<Thread> threads = new ArrayList<>();
  private final Map<String, CommandModule> commands = new HashMap<>();
  private List<BarModule> modules = List.of();
  private @Nullable BarSettings settings;
  private Map<String, List<BarBlock>> outputs = Map.of();

  /** Counts each stop, so that what an earlier module still says is ignored. */
  private int generation;

  public BarModules(Shell shell, Executor loop) {
    this.shell = shell;
    this.loop = loop;
  }

  /** By the name of a module: the very same map until something changes. */
  public Map<String, List<BarBlock>> outputs() {
    return outputs;
  }

  /**
   * Ends the modules that run, and starts these. What a module last said shows until it speaks
   * again, unless it has another command or format now.
   */
  public void start(List<BarModule> next, @Nullable BarSettings bar) {
    stop();
    Map<String, List<BarBlock>> kept = new HashMap<>(outputs);
    kept.keySet().retainAll(Lists.map(Lists.filter(next, this::isRunAlready), BarModule::name));
    modules = next;
    settings = bar;
    outputs = kept;
    for (BarModule module : Lists.filter(next, each -> each.kind() != BarModule.Kind.OTHER)) {
      Thread thread = new Thread(afterAPause(source(module)), "bar module");
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  public void stop() {
    generation++;
    threads.forEach(Thread::interrupt);
    commands.values().forEach(CommandModule::stop);
    threads.clear();
    commands.clear();
  }

  /** A function of the config has given a module its text. */
  public void setText(String module, String text) {
    set(module, blocksOf(text, colorsOf(module)));
  }

  /** Tells a status command of a click. */
  public void click(String name, I3barProtocol.Click click) {
    Optional.ofNullable(commands.get(name)).ifPresent(command -> command.click(click));
  }

  /** What the config does at a click on a module. */
  public Optional<BoundAction> actionAt(String name, int button) {
    return modules.stream()
        .filter(module -> module.name().equals(name))
        .findFirst()
        .map(module -> module.clicks().get(button));
  }

  /** At a login, the first windows come first. */
  private static Runnable afterAPause(Runnable source) {
    return () -> {
      try {
        Thread.sleep(START_DELAY_MILLIS);
        source.run();
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
    };
  }

  private boolean isRunAlready(BarModule module) {
    return Lists.any(
        modules, old -> old.name().equals(module.name()) && old.text().equals(module.text()));
  }

  private Runnable source(BarModule module) {
    BarColors colors = colorsOf(module.name());
    Consumer<List<BarBlock>> output = outputOf(module.name());
    if (module.kind() != BarModule.Kind.SCRIPT && module.kind() != BarModule.Kind.STATUS) {
      return new PolledModule(
          module, new SystemFigures(Path.of("/")), text -> output.accept(blocksOf(text, colors)));
    }
    CommandModule command = new CommandModule(module, shell, colors, output);
    commands.put(module.name(), command);
    return command;
  }

  /** For the module's own thread. The loop is woken only by a change. */
  private Consumer<List<BarBlock>> outputOf(String module) {
    int started = generation;
    AtomicReference<@Nullable List<BarBlock>> last = new AtomicReference<>();
    return blocks -> {
      if (!blocks.equals(last.getAndSet(blocks))) {
        loop.execute(
            () -> {
              if (generation == started) {
                set(module, blocks);
              }
            });
      }
    };
  }

  private void set(String module, List<BarBlock> blocks) {
    Map<String, List<BarBlock>> next = new HashMap<>(outputs);
    next.put(module, blocks);
    outputs = next;
  }

  private BarColors colorsOf(String module) {
    return settings == null ? BarColors.PLAIN : settings.colorsOf(module);
  }

  private static List<BarBlock> blocksOf(String text, BarColors colors) {
    return text.isEmpty() ? List.of() : List.of(BarBlock.of(text, colors));
  }
}
