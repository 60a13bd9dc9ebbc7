package gar.config.lua;

import gar.Waiting;
import gar.api.Reply;
import gar.command.ActionRunner;
import gar.command.TestState;
import gar.config.BoundAction;
import gar.os.Shell;
import gar.os.TaskQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Loads configs beside a {@link TestState}, and keeps what they say and start. */
final class TestConfigs {
  static final Path PROJECT = Path.of(System.getProperty("project.root"));

  final TestState gar = new TestState();
  final List<String> warnings = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  final List<String> effects = gar.effects.done;
  final TaskQueue taskQueue = new TaskQueue(() -> {});
  String stored = "";
  private final ActionRunner runner =
      new ActionRunner(gar.store, gar.store::dispatch, failures::add);

  LuaConfig load(Path file) {
    ConfigContext context =
        new ConfigContext(
            runner,
            taskQueue,
            new Shell(System.getenv()),
            new ConfigContext.Storage(() -> stored, text -> stored = text),
            line -> effects.add("lua: " + line),
            (module, text) -> effects.add(module + ": " + text),
            name -> Optional.of("#123456").filter(value -> name.equals("i3wm.color1")));
    return LuaConfig.load(Optional.of(file), PROJECT, context, warnings::add);
  }

  void run(BoundAction action) {
    runner.run(action, Reply.NONE);
  }

  /** Takes turns of the event loop until something holds. */
  void runTasksUntil(Callable<Boolean> condition) {
    Waiting.until(
        () -> {
          taskQueue.runDue(taskQueue.tasksWaiting(), Runnable::run);
          return condition.call();
        });
  }
}
