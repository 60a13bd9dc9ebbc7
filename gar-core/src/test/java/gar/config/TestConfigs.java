package gar.config;

import gar.catalogue.Call;
import gar.command.TestDesk;
import gar.command.Transitions;
import gar.control.Views;
import gar.host.Agenda;
import gar.host.Log;
import gar.host.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads configs beside a {@link TestDesk}, and keeps what they say and start. */
final class TestConfigs {
  static final Path PROJECT = Path.of(System.getProperty("project.root"));

  final TestDesk desk = new TestDesk();
  final List<String> warnings = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  final List<String> effects = new ArrayList<>();
  final Agenda agenda = new Agenda(() -> {});

  Config load(Path file) {
    Log log = new Log(Log.Severity.INFO, line -> effects.add(line.text()));
    return Config.load(
        Optional.of(file),
        PROJECT,
        new Surroundings(desk, this::run, agenda, new Shell(System.getenv()), log, failures::add),
        warnings::add);
  }

  private Object run(Call call) {
    switch (call.command().kind()) {
      case QUERY -> {
        return Views.query(desk.state, call);
      }
      case EFFECT -> effects.add(call.toString());
      case ARRANGE, CHANGE -> desk.update(Transitions.apply(desk.state, call));
    }
    return null;
  }
}
