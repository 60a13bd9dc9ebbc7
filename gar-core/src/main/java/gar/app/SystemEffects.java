package gar.app;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.JsonValues;
import gar.api.Parameter;
import gar.api.Reply;
import gar.command.Commands;
import gar.command.Store;
import gar.config.Binding;
import gar.display.Display;
import gar.i3.CommandList;
import gar.i3.I3Replies;
import gar.ipc.server.I3Message;
import gar.model.State;
import gar.ops.LayoutRestore;
import gar.persist.LayoutFiles;
import gar.view.Queries;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out calls, whether they come from a key, from Lua or from a socket. */
final class SystemEffects {
  private final WindowManager manager;
  private final Store store;
  private final Display display;
  private final ConfigLoader configLoader;
  private final Launcher launcher;
  private final LayoutFiles layouts;
  private boolean reloadWaiting;

  SystemEffects(
      WindowManager manager,
      Store store,
      Display display,
      ConfigLoader configLoader,
      Launcher launcher,
      LayoutFiles layouts) {
    this.manager = manager;
    this.store = store;
    this.display = display;
    this.configLoader = configLoader;
    this.launcher = launcher;
    this.layouts = layouts;
  }

  /**
   * Does what a call says, or throws a {@link CommandException}. A query is worked out only when it
   * is read.
   */
  Reply run(Call call) {
    State state = store.state();
    if (call.command() == Command.GET_BINDINGS) {
      List<Binding> bindings = configLoader.bindings();
      return () -> Queries.bindings(bindings);
    } else if (call.command() == Command.GET_STATS) {
      return Reply.of(manager.stats());
    }
    return switch (call.command().kind()) {
      case ARRANGE, CHANGE -> {
        store.update(Commands.apply(state, call));
        yield Reply.NONE;
      }
      case QUERY -> () -> Queries.query(state, call);
      case EFFECT ->
          call.command() == Command.EVAL
              ? Reply.of(configLoader.current().eval(call.get(Parameter.CODE)))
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

  Reply run(CommandList script) {
    return Reply.of(script.run(store, this::run));
  }

  Reply ask(I3Message query) {
    State state = store.state();
    List<Binding> bindings = configLoader.bindings();
    Optional<Path> file = configLoader.file();
    return () -> I3Replies.to(query, state, bindings, file);
  }

  Reply syncI3(int window, int token) {
    display.sendI3Sync(window, token);
    return Reply.of(JsonValues.object("success", true));
  }

  private Reply cause(Call call) {
    State state = store.state();
    switch (call.command()) {
      case CLOSE -> Commands.subject(state, call).ifPresent(client -> display.close(client.id()));
      case FORCE_CLOSE ->
          Commands.subject(state, call).ifPresent(client -> display.kill(client.id()));
      case EXEC -> launcher.start(call.get(Parameter.COMMAND), state.current());
      case EXEC_ONCE -> launcher.startOnce(call.get(Parameter.COMMAND), state.current());
      case MODE -> enterMode(call.get(Parameter.NAME));
      case SAVE_LAYOUT -> layouts.save(call.get(Parameter.NAME), LayoutRestore.capture(state));
      case LOAD_LAYOUT ->
          store.update(LayoutRestore.load(state, layouts.load(call.get(Parameter.NAME))));
      case SHOW_BINDINGS -> display.notices().showBindings(configLoader.bindings());
      case RELOAD -> {
        manager.reload();
        return configLoader.warnings().isEmpty()
            ? Reply.NONE
            : Reply.of(JsonValues.object("warnings", configLoader.warnings()));
      }
      case RESTART -> manager.stop(ExitStatus.RESTART);
      case EXIT -> manager.stop(ExitStatus.DONE);
      case SYNC -> {} // The counter has waited for it; in Lua, every command has acted already.
      case SUBSCRIBE -> throw new CommandException("subscribe is for sockets; in Lua, use gar.on");
      default -> throw new IllegalArgumentException(call.command() + " is no effect");
    }
    return Reply.NONE;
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
    Set<String> known = Binding.modesOf(configLoader.bindings());
    if (!known.contains(mode)) {
      throw CommandException.notAmong("mode", mode, known);
    }
    store.change(state -> state.with(state.input().withMode(mode)));
  }
}
