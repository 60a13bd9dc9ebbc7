package gar.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Setting;
import gar.ipc.SocketPaths;
import gar.ipc.cli.CliParser;
import gar.model.BarSettings;
import gar.model.Settings;
import gar.os.TaskQueue;
import gar.x11.Connection;
import gar.x11.DisplayException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.slf4j.Logger;

/**
 * Takes a second gar through the {@link EverydayEvents}, so that the JVM compiles their code. It
 * runs on the event loop, since LuaJ is for one thread, and so in short steps.
 */
public final class WarmUp {
  /** The second gar takes these from the user's, since they decide which code runs. */
  private static final List<Setting<?>> SETTINGS =
      List.of(
          Setting.TITLEBAR_ENABLED,
          Setting.TITLEBAR_ICONS,
          Setting.GAP_INNER,
          Setting.OPEN_IN_TABS,
          Setting.FOCUS_WRAP,
          Setting.FOCUS_FOLLOWS_MOUSE,
          Setting.MOUSE_FOLLOWS_MONITOR);

  /** With jvm.options, enough for a method that runs once a round to be compiled. */
  private static final int ROUNDS = 135;

  /**
   * The first rounds are slow enough to delay a key, so they wait while the user gives commands.
   */
  private static final int SLOW_ROUNDS = 10;

  private static final long PAUSE_MILLIS = 150;
  private static final byte[] GARCTL_QUERY = "\0\17\0\0\0get-workspaces\0".getBytes(UTF_8);

  /** Makes a gar on a connection. */
  public interface Subject {
    /** The steps that start it with some Lua. The last is a turn of its loop. */
    List<Runnable> create(Connection x, Map<String, String> environment, String lua);
  }

  private record Session(Connection x, EverydayEvents events, List<Runnable> steps) {}

  private final TaskQueue loop;
  private final LongSupplier calls;
  private final Executor helper;
  private final SocketPaths sockets;
  private final Logger log;
  private long callsSeen;
  private int nextStep;

  /**
   * The {@code loop} and {@code sockets} are the real gar's, and {@code calls} counts its commands.
   */
  public WarmUp(
      TaskQueue loop, LongSupplier calls, Executor helper, SocketPaths sockets, Logger log) {
    this.loop = loop;
    this.calls = calls;
    this.helper = helper;
    this.sockets = sockets;
    this.log = log;
  }

  /** The second gar's settings, with the real one's bar and {@link #SETTINGS}. */
  public static Settings resembling(Settings own, Settings real) {
    Settings settings = own;
    for (Setting<?> each : SETTINGS) {
      settings = settings.with(each, real.plain(each));
    }
    BarSettings bar = real.bar();
    return bar == null ? settings : settings.withBar(bar);
  }

  /** For the helper's thread. */
  public void start(Subject subject) {
    Map<String, String> environment = FakeXServer.environment(sockets.warmUp(), sockets.folder());
    try (FakeXServer server = new FakeXServer(sockets.warmUp())) {
      Connection x = Connection.open(environment);
      Files.delete(sockets.warmUp());
      Session session =
          new Session(
              x,
              new EverydayEvents(server),
              subject.create(x, environment, EverydayEvents.BINDINGS));
      loop.execute(() -> advance(session));
    } catch (IOException | DisplayException e) {
      log.debug("there is no warm-up: {}", e.getMessage());
    }
  }

  /** Sends one request to a socket, and waits for the answer. */
  static void exchange(Path socket, byte[] request) throws IOException {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      channel.write(ByteBuffer.wrap(request));
      channel.read(ByteBuffer.allocate(1 << 14));
    }
  }

  private void advance(Session session) {
    if (session.events.round() < SLOW_ROUNDS && callsSeen != calls.getAsLong()) {
      callsSeen = calls.getAsLong();
      loop.after(PAUSE_MILLIS, () -> advance(session));
      return;
    }
    try {
      session.steps.get(nextStep).run();
      if (nextStep < session.steps.size() - 1) {
        nextStep++;
      } else if (session.events.round() < ROUNDS) {
        session.events.sendNext();
        session.x.await(1);
      } else {
        session.x.close();
        helper.execute(this::queryAsGarctl);
        return;
      }
      loop.execute(() -> advance(session));
    } catch (IOException | DisplayException e) {
      session.x.close();
    }
  }

  /** Not with the debug log, which would have a line for each. */
  private void queryAsGarctl() {
    // picocli loads on this thread, because the socket's may have subscribers to serve.
    new CliParser().parse(List.of("get-workspaces"));
    try {
      for (int round = 0; round < ROUNDS && !log.isDebugEnabled(); round++) {
        exchange(sockets.json(), GARCTL_QUERY);
      }
    } catch (IOException e) {
      log.debug("there is no warm-up of garctl: {}", e.getMessage());
    }
    System.gc(); // The second gar goes now, and not during the first keys.
  }
}
