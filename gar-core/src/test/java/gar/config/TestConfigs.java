package gar.config;

import gar.catalogue.Call;
import gar.command.Desk;
import gar.command.TestDesk;
import gar.command.Transitions;
import gar.control.Views;
import gar.host.Agenda;
import gar.host.Log;
import gar.host.Shell;
import gar.model.State;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads configs beside a {@link TestDesk}, and keeps what they say and start. */
final class TestConfigs implements Desk {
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
        new Surroundings(this, this::run, agenda, new Shell(System.getenv()), log, failures::add),
        warnings::add);
  }

  @Override
  public State state() {
    return desk.state;
  }

  @Override
  public void update(State next) {
    desk.change(state -> next);
  }

  @Override
  public void attempt(Runnable step) {
    step.run();
  }

  private Object run(Call call) {
    switch (call.command().kind()) {
      case QUERY -> {
        return Views.query(state(), call);
      }
      case EFFECT -> effects.add(call.toString());
      case ARRANGE, CHANGE -> update(Transitions.apply(state(), call));
    }
    return null;
  }
}
