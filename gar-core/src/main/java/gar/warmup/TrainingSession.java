package gar.warmup;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.ipc.IpcClient;
import gar.ipc.SocketPaths;
import gar.ipc.cli.CliParser;
import gar.ipc.server.I3Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** A short session on a {@link FakeXServer}, which shows what belongs in the class archive. */
public final class TrainingSession {
  private TrainingSession() {}

  /**
   * Runs a gar, with its sockets and files in an empty folder, until the last of some garctl
   * commands ends it.
   */
  public static void run(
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
                      List.of("-c", file.toString()),
                      FakeXServer.environment(home.resolve("X0"), home)));
      gar.setDaemon(true);
      gar.start();
      while (gar.isAlive() && !Files.exists(socket)) {
        gar.join(10);
      }
      useSockets(new EverydayEvents(server), home, socket, commands);
      gar.join();
    }
  }

  private static void useSockets(
      EverydayEvents events, Path home, Path socket, List<String> commands) throws IOException {
    try (IpcClient gar = IpcClient.open(socket.toString(), Map.of())) {
      gar.call(Call.to(Command.EVAL).with(Parameter.CODE, EverydayEvents.BINDINGS));
      for (int i = 0;
          i < (EverydayEvents.LASTING_WINDOWS + 2) * EverydayEvents.STEPS_A_ROUND;
          i++) {
        events.sendNext();
        gar.call(Call.to(Command.SYNC));
      }
      for (I3Message.Kind kind :
          List.of(
              I3Message.Kind.SUBSCRIBE, I3Message.Kind.GET_WORKSPACES, I3Message.Kind.GET_TREE)) {
        WarmUp.exchange(
            new SocketPaths(home, "0").i3(), I3Message.frame(kind.ordinal(), List.of("tick")));
      }
      for (String line : commands) {
        gar.call(((CliParser.Request) new CliParser().parse(List.of(line.split(" ", -1)))).call());
      }
    }
  }
}
