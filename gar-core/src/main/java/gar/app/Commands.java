package gar.app;

import gar.catalogue.Call;
import gar.catalogue.Command;
import gar.catalogue.Parameter;
import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import gar.command.Blueprints;
import gar.command.Desk;
import gar.command.Transitions;
import gar.control.Views;
import gar.display.Display;
import gar.i3.I3Replies;
import gar.i3.I3Script;
import gar.input.Binding;
import gar.ipc.Answer;
import gar.ipc.I3Message;
import gar.model.State;
import gar.store.SavedLayouts;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out calls, whether they come from a key, from Lua or from a socket. */
final class Commands {
  private final Manager manager;
  private final Desk desk;
  private final Display display;
  private final Configs configs;
  private final Programs programs;
  private final SavedLayouts layouts;
  private boolean reloadWaiting;

  Commands(
      Manager manager,
      Desk desk,
      Display display,
      Configs configs,
      Programs programs,
      SavedLayouts layouts) {
    this.manager = manager;
    this.desk = desk;
    this.display = display;
    this.configs = configs;
    this.programs = programs;
    this.layouts = layouts;
  }

  /**
   * Does what a call says, or throws a {@link Refusal}. A query is worked out only when it is read.
   */
  Answer run(Call call) {
    State state = desk.state();
    if (call.command() == Command.GET_BINDINGS) {
      List<Binding> bindings = configs.bindings();
      return () -> Views.bindings(bindings);
    } else if (call.command() == Command.GET_STATS) {
      return Answer.of(manager.stats());
    }
    return switch (call.command().kind()) {
      case ARRANGE, CHANGE -> {
        desk.update(Transitions.apply(state, call));
        yield Answer.NONE;
      }
      case QUERY -> () -> Views.query(state, call);
      case EFFECT ->
          call.command() == Command.EVAL
              ? Answer.of(configs.current().eval(call.get(Parameter.CODE)))
              : cause(call);
    };
  }

  /** The same for a config, which cannot be replaced while it runs, and so is reloaded after. */
  @Nullable Object runForConfig(Call call) {
    if (call.command() == Command.RELOAD) {
      reloadSoon();
      return null;
    }
    return run(call).get();
  }

  Answer run(I3Script script) {
    return Answer.of(script.run(desk, this::run));
  }

  Answer ask(I3Message query) {
    State state = desk.state();
    List<Binding> bindings = configs.bindings();
    Optional<Path> file = configs.file();
    return () -> I3Replies.to(query, state, bindings, file);
  }

  Answer syncI3(int window, int token) {
    display.sendI3Sync(window, token);
    return Answer.of(Plain.object("success", true));
  }

  private Answer cause(Call call) {
    State state = desk.state();
    switch (call.command()) {
      case CLOSE ->
          Transitions.subject(state, call).ifPresent(client -> display.close(client.id()));
      case FORCE_CLOSE ->
          Transitions.subject(state, call).ifPresent(client -> display.kill(client.id()));
      case EXEC -> programs.start(call.get(Parameter.COMMAND), state.current());
      case EXEC_ONCE -> programs.startOnce(call.get(Parameter.COMMAND), state.current());
      case MODE -> enterMode(call.get(Parameter.NAME));
      case SAVE_LAYOUT -> layouts.save(call.get(Parameter.NAME), Blueprints.draw(state));
      case LOAD_LAYOUT ->
          desk.update(Blueprints.load(state, layouts.load(call.get(Parameter.NAME))));
      case SHOW_BINDINGS -> display.notices().showBindings(configs.bindings());
      case RELOAD -> {
        manager.reload();
        return configs.warnings().isEmpty()
            ? Answer.NONE
            : Answer.of(Plain.object("warnings", configs.warnings()));
      }
      case RESTART -> manager.stop(Ending.RESTART);
      case EXIT -> manager.stop(Ending.DONE);
      case SYNC -> {} // The counter has waited for it; in Lua, every command has acted already.
      case SUBSCRIBE -> throw new Refusal("subscribe is for sockets; in Lua, use gar.on");
      default -> throw new IllegalArgumentException(call.command() + " is no effect");
    }
    return Answer.NONE;
  }

  private void reloadSoon() {
    if (!reloadWaiting) {
      reloadWaiting = true;
      manager
          .agenda()
          .execute(
              () -> {
                reloadWaiting = false;
                manager.reload();
              });
    }
  }

  private void enterMode(String mode) {
    Set<String> known = Binding.modesOf(configs.bindings());
    if (!known.contains(mode)) {
      throw Refusal.notAmong("mode", mode, known);
    }
    desk.change(state -> state.with(state.keys().withMode(mode)));
  }
}
