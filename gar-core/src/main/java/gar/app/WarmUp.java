package gar.app;

import gar.api.Call;
import gar.api.Command;
import gar.config.lua.LuaConfig;
import gar.display.Display;
import gar.ipc.IpcClient;
import gar.ipc.cli.CliParser;
import gar.os.Log;
import gar.os.TaskQueue;
import gar.warmup.FakeXServer;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.protocol.Mask.ModMask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Takes a second gar through the everyday actions, against a stand-in for the X server. Just after
 * the start, that has the JVM compile them before the user's first key press. At install time, it
 * shows which classes belong in the class archive.
 */
final class WarmUp {
  /** The JVM compiles a method on its 200th call. */
  private static final int ROUNDS = 260;

  private static final int MOVES = 8;
  private static final int RESIDENTS = 3;
  private static final int FIRST_WINDOW = 0x400000;
  private static final String BINDINGS =
      "gar.bind('mod+h', function() gar.focus('left') end) gar.bind('mod+l', function() gar.focus('right') end) gar.bind('mod+2', gar.workspace_back)";

  private final FakeXServer server;
  private int step;

  private WarmUp(FakeXServer server) {
    this.server = server;
  }

  /** A whole life of gar, with its sockets and files, in the empty folder that is named. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path home = Path.of(arguments[0]);
    Path config =
        Files.writeString(
            home.resolve("init.lua"),
            LuaConfig.builtInText()
                + "gar.set('compositor', 'none') gar.rule({ class = 'a' }, { focus = true }) gar.on('window_new', function() end) gar.exec('true')");
    Map<String, String> environment =
        Map.of(
            "DISPLAY", home + "/X0", "HOME", home.toString(), "XDG_RUNTIME_DIR", home.toString());
    try (FakeXServer server = new FakeXServer(home.resolve("X0"))) {
      Thread gar = new Thread(() -> Main.run(List.of("-c", config.toString()), environment));
      gar.start();
      while (gar.isAlive() && !Files.exists(home.resolve("gar.sock"))) {
        gar.join(10);
      }
      perform(new WarmUp(server), home.resolve("gar.sock").toString());
      gar.join();
    }
    System.exit(0);
  }

  /**
   * Rehearses on the event loop, one short step at a time, so that real input never waits long. The
   * {@code socket} is needed only for a moment.
   */
  static void warmUp(TaskQueue taskQueue, Path socket, Log log) {
    Map<String, String> environment =
        Map.of(
            "DISPLAY",
            socket.toString(),
            "XAUTHORITY",
            "/dev/null",
            "XDG_RUNTIME_DIR",
            String.valueOf(socket.getParent()));
    try (FakeXServer server = new FakeXServer(socket)) {
      Connection x = Connection.open(environment);
      Files.delete(socket);
      Options options = new Options(Optional.of(Path.of("/dev/null")), false, false, false, false);
      WindowManager understudy =
          new WindowManager(
              x,
              new Display.Claim(x, 0, false),
              options,
              environment,
              new Log(Log.Severity.ERROR, line -> log.error("in the rehearsal: " + line.text())));
      understudy.loadConfig();
      understudy.commands().run(Call.of(Command.EVAL, BINDINGS));
      new WarmUp(server).continueOn(taskQueue, understudy, x);
    } catch (IOException | DisplayException e) {
      log.debug("there is no rehearsal: " + e.getMessage());
    }
  }

  /** The same for garctl: asks the real gar a harmless question, from another thread. */
  static void warmUpSocket(Path socket, Log log) {
    try {
      for (int round = 0; round < ROUNDS && !log.isDebugging(); round++) {
        try (IpcClient gar = IpcClient.open(socket.toString(), Map.of())) {
          gar.runCommandLine("get-workspaces");
        }
      }
    } catch (IOException e) {
      log.debug("there is no rehearsal of garctl: " + e.getMessage());
    }
  }

  private static void perform(WarmUp rehearsal, String socket) throws IOException {
    try (IpcClient gar = IpcClient.open(socket, Map.of())) {
      gar.call(Call.of(Command.EVAL, BINDINGS));
      for (int i = 0; i < (RESIDENTS + 2) * MOVES; i++) {
        rehearsal.advance();
        gar.call(Call.of(Command.SYNC));
      }
      for (String line :
          List.of(
              "get-tree",
              "get-windows",
              "get-outputs",
              "swap left",
              "resize left",
              "undo",
              "toggle-floating",
              "toggle-fullscreen",
              "move-to-workspace 2",
              "close",
              "reload",
              "exit")) {
        gar.call(((CliParser.Request) new CliParser().parse(List.of(line.split(" ", -1)))).call());
      }
    }
  }

  private void continueOn(TaskQueue taskQueue, WindowManager understudy, Connection x) {
    try {
      understudy.turn();
      if (step == ROUNDS * MOVES) {
        x.close();
        return;
      }
      advance();
      x.await(1);
      taskQueue.execute(() -> continueOn(taskQueue, understudy, x));
    } catch (IOException | DisplayException e) {
      x.close();
    }
  }

  /** Sends the events of the next move: a window opens, takes a title, and in the end closes. */
  private void advance() throws IOException {
    int round = step / MOVES;
    int window = FIRST_WINDOW + round;
    switch (step++ % MOVES) {
      case 0 -> server.send(20, 0, FakeXServer.ROOT, window);
      case 1 -> press('h');
      case 2 -> press('l');
      case 3 -> server.send(33, 32, FakeXServer.ROOT, server.atom("_NET_CURRENT_DESKTOP"), 1);
      case 4 -> press('2');
      case 5 -> server.send(28, 0, window, server.atom("WM_NAME"));
      case 6 -> server.send(23, 0, FakeXServer.ROOT, window);
      default -> {
        int closing = round < RESIDENTS ? 0 : window;
        server.send(18, 0, closing, closing);
        server.send(17, 0, closing, closing);
      }
    }
  }

  private void press(char key) throws IOException {
    server.send(2, key, 0, 0, 0, 0, 0, 0, ModMask.MOD_4);
    server.send(3, key, 0, 0, 0, 0, 0, 0, ModMask.MOD_4);
  }
}
