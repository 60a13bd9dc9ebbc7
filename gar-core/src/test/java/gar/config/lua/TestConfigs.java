package gar.config.lua;

import gar.api.Call;
import gar.command.Commands;
import gar.command.TestState;
import gar.os.Log;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.view.Queries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads configs beside a {@link TestState}, and keeps what they say and start. */
final class TestConfigs {
  static final Path PROJECT = Path.of(System.getProperty("project.root"));

  final TestState store = new TestState();
  final List<String> warnings = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  final List<String> effects = new ArrayList<>();
  final TaskQueue taskQueue = new TaskQueue(() -> {});

  LuaConfig load(Path file) {
    Log log = new Log(Log.Severity.INFO, line -> effects.add(line.text()));
    return LuaConfig.load(
        Optional.of(file),
        PROJECT,
        new ConfigContext(
            store, this::run, taskQueue, new Shell(System.getenv()), log, failures::add),
        warnings::add);
  }

  private Object run(Call call) {
    switch (call.command().kind()) {
      case QUERY -> {
        return Queries.query(store.state, call);
      }
      case EFFECT -> effects.add(call.toString());
      case ARRANGE, CHANGE -> store.update(Commands.apply(store.state, call));
    }
    return null;
  }
}
