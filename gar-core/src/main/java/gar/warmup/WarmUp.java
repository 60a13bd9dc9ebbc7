package gar.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gar.api.Call;
import gar.api.Command;
import gar.ipc.IpcClient;
import gar.ipc.SocketPaths;
import gar.ipc.cli.CliParser;
import gar.ipc.server.I3Message;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.protocol.EventCode;
import gar.x11.protocol.Mask.ModMask;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.slf4j.Logger;

/** Takes a second gar through the everyday actions, against a {@link FakeXServer}. */
public final class WarmUp {
  /** With jvm.options, enough for a method that runs once a round to be compiled. */
  private static final int ROUNDS = 140;

  private static final int STEPS_A_ROUND = 8;
  private static final int LASTING_WINDOWS = 3;
  private static final int FIRST_WINDOW = 0x400000;
  private static final String BINDINGS =
      "gar.bind('mod+h', function() gar.focus('left') end) gar.bind('mod+l', function() gar.focus('right') end) gar.bind('mod+2', gar.workspace_back)";

  /**
   * Makes a gar on a connection. The function starts it with some Lua, and returns one turn of its
   * loop.
   */
  public interface Subject {
    Function<String, Runnable> create(Connection x, Map<String, String> environment);
  }

  private final FakeXServer server;
  private int step;

  private WarmUp(FakeXServer server) {
    this.server = server;
  }

  /**
   * For another thread. It warms up on the event loop, since LuaJ is for one thread, and one short
   * step at a time, so that real input never waits long. The fake server listens on {@code socket}
   * for a moment.
   */
  public static void start(Executor loop, Path socket, Subject subject, Logger log) {

    Map<String, String> environment = environment(socket, requireNonNull(socket.getParent()));
    try (FakeXServer server = new FakeXServer(socket)) {
      Connection x = Connection.open(environment);
      Files.delete(socket);
      Function<String, Runnable> gar = subject.create(x, environment);
      loop.execute(() -> new WarmUp(server).continueOn(loop, gar.apply(BINDINGS), x));
    } catch (IOException | DisplayException e) {
      log.debug("there is no warm-up: {}", e.getMessage());
    }
  }

  /** Warms up the path of the native garctl, by asking the real gar. For another thread. */
  public static void queryRepeatedly(Path socket, Logger log) {
    byte[] request = "\0\17\0\0\0get-workspaces\0".getBytes(UTF_8);
    try {
      for (int round = 0; round < ROUNDS && !log.isDebugEnabled(); round++) {
        exchange(socket, request);
      }
    } catch (IOException e) {
      log.debug("there is no warm-up of garctl: {}", e.getMessage());
    }
  }

  /**
   * Runs a gar, with its sockets and files in an empty folder, until the last of some garctl
   * commands ends it.
   */
  public static void runSession(
      Path home,
      String config,
      List<String> commands,
      BiConsumer<List<String>, Map<String, String>> main)
      throws IOException, InterruptedException {
    Path file = Files.writeString(home.resolve("init.lua"), config);
    Path socket = home.resolve("gar.sock");
    try (FakeXServer server = new FakeXServer(home.resolve("X0"))) {
      Thread gar =
          new Thread(
              () ->
                  main.accept(
                      List.of("-c", file.toString()), environment(home.resolve("X0"), home)));
      gar.setDaemon(true);
      gar.start();
      while (gar.isAlive() && !Files.exists(socket)) {
        gar.join(10);
      }
      new WarmUp(server).useSockets(home, socket, commands);
      gar.join();
    }
  }

  private static Map<String, String> environment(Path display, Path folder) {
    return Map.of(
        "DISPLAY",
        display.toString(),
        "XAUTHORITY",
        "/dev/null",
        "PATH",
        System.getenv().getOrDefault("PATH", ""),
        "HOME",
        folder.toString(),
        "XDG_RUNTIME_DIR",
        folder.toString());
  }

  private static void exchange(Path socket, byte[] request) throws IOException {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      channel.write(ByteBuffer.wrap(request));
      channel.read(ByteBuffer.allocate(1 << 14));
    }
  }

  private void useSockets(Path home, Path socket, List<String> commands) throws IOException {
    try (IpcClient gar = IpcClient.open(socket.toString(), Map.of())) {

      gar.call(Call.of(Command.EVAL, BINDINGS));
      for (int i = 0; i < (LASTING_WINDOWS + 2) * STEPS_A_ROUND; i++) {
        advance();
        gar.call(Call.of(Command.SYNC));
      }
      for (I3Message.Kind kind :
          List.of(
              I3Message.Kind.SUBSCRIBE, I3Message.Kind.GET_WORKSPACES, I3Message.Kind.GET_TREE)) {
        exchange(new SocketPaths(home, "0").i3(), I3Message.frame(kind.ordinal(), List.of("tick")));
      }
      for (String line : commands) {
        gar.call(((CliParser.Request) new CliParser().parse(List.of(line.split(" ", -1)))).call());
      }
    }
  }

  private void continueOn(Executor loop, Runnable turn, Connection x) {
    try {
      turn.run();
      if (step == ROUNDS * STEPS_A_ROUND) {
        x.close();
        return;
      }
      advance();
      x.await(1);
      loop.execute(() -> continueOn(loop, turn, x));
    } catch (IOException | DisplayException e) {
      x.close();
    }
  }

  /** Sends the events of the next step: a window opens, takes a title, and in the end closes. */
  private void advance() throws IOException {
    int round = step / STEPS_A_ROUND;
    int window = FIRST_WINDOW + round;
    switch (step++ % STEPS_A_ROUND) {
      case 0 -> server.send(EventCode.MAP_REQUEST, 0, FakeXServer.ROOT, window);
      case 1 -> press('h');
      case 2 -> press('l');
      case 3 ->
          server.send(
              EventCode.CLIENT_MESSAGE,
              32,
              FakeXServer.ROOT,
              server.atom("_NET_CURRENT_DESKTOP"),
              1);
      case 4 -> press('2');
      case 5 -> server.send(EventCode.PROPERTY_NOTIFY, 0, window, server.atom("WM_NAME"));
      case 6 -> server.send(EventCode.CONFIGURE_REQUEST, 0, FakeXServer.ROOT, window);
      default -> {
        int closing = round < LASTING_WINDOWS ? 0 : window;
        server.send(EventCode.UNMAP_NOTIFY, 0, closing, closing);
        server.send(EventCode.DESTROY_NOTIFY, 0, closing, closing);
      }
    }
  }

  private void press(char key) throws IOException {
    server.send(EventCode.KEY_PRESS, key, 0, 0, 0, 0, 0, 0, ModMask.MOD_4);
    server.send(EventCode.KEY_RELEASE, key, 0, 0, 0, 0, 0, 0, ModMask.MOD_4);
  }
}
