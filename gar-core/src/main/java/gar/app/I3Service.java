package gar.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.CommandException;
import gar.api.Reply;
import gar.command.Store;
import gar.config.Binding;
import gar.config.ConfigFile;
import gar.config.I3Bar;
import gar.display.root.ManagedScreen;
import gar.i3.command.CommandList;
import gar.i3.command.I3Context;
import gar.i3.ipc.I3Replies;
import gar.ipc.Json;
import gar.ipc.server.I3Message;
import gar.model.State;
import java.util.List;
import java.util.Map;

/** i3's commands, queries and {@code for_window} rules, over the config in force. */
final class I3Service {
  private final Store store;
  private final ConfigLoader configLoader;
  private final ManagedScreen screen;

  private final I3Context forClients;

  /** A config cannot be replaced while it runs, so in this one {@code reload} is put off. */
  private final I3Context forConfig;

  I3Service(Store store, ConfigLoader configLoader, ManagedScreen screen) {
    this.store = store;
    this.configLoader = configLoader;
    this.screen = screen;
    forConfig = configLoader.i3();
    forClients = new I3Context(store, store::dispatch, forConfig.pointer(), forConfig.bars());
  }

  /**
   * A config has come into force. The windows that are open are {@code settled} unless the login
   * has just begun.
   */
  void configLoaded(boolean settled) {
    forConfig.bars().load(configLoader.config().i3().bars());
    configLoader.rules().configLoaded(settled);
  }

  void runWindowRules() {
    configLoader.rules().runCommands();
  }

  List<Object> run(CommandList commands) {
    return commands.run(forClients);
  }

  /** Runs the command {@code i3} for a client of the socket. */
  List<Object> callForClient(String text) {
    return parseWhole(text).run(forClients);
  }

  /** Runs the command {@code i3} for the config. */
  List<Object> callForConfig(String text) {
    return parseWhole(text).run(forConfig);
  }

  /** Unlike i3's own message, the command refuses the whole of a line that has a mistake. */
  private static CommandList parseWhole(String text) {
    CommandList commands = new CommandList(text);
    if (commands.fault().isPresent()) {
      throw new CommandException("i3: " + commands.fault().get());
    }
    return commands;
  }

  Reply query(I3Message query) {
    State state = store.state();
    List<Binding> bindings = configLoader.bindings();
    List<ConfigFile> read = configLoader.config().i3().files();
    List<ConfigFile> files = read.isEmpty() ? configLoader.file().stream().toList() : read;
    List<I3Bar> blocks = forConfig.bars().all();
    return () -> I3Replies.to(query, state, bindings, files, blocks);
  }

  Reply sync(I3Message message) {
    if (!(Json.read(message.payload().getBytes(UTF_8)) instanceof Map<?, ?> fields
        && fields.get("window") instanceof Number window
        && fields.get("rnd") instanceof Number token)) {
      throw CommandException.expected("A sync", "an object with window and rnd", message.payload());
    }
    screen.sendI3Sync(window.intValue(), token.intValue());
    return Reply.of(I3Message.SUCCESS);
  }
}
