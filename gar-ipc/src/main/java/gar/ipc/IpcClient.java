package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import gar.api.Call;
import gar.api.CommandException;
import gar.api.Reply;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A client's connection to the JSON socket. */
public final class IpcClient implements Closeable {
  private static final long RECOVERY_NANOS = 3_000_000_000L;

  private record Request(String type, String command, Map<String, Object> args) {}

  private final SocketChannel channel;
  private final BufferedReader lines;

  private IpcClient(SocketChannel channel) {
    this.channel = channel;
    this.lines = new BufferedReader(Channels.newReader(channel, UTF_8));
  }

  /**
   * Connects to a socket, or with none to the gar that the environment names. It waits for one that
   * is recovering from a crash, unless garctl.c already has.
   */
  public static IpcClient open(@Nullable String socket, Map<String, String> environment)
      throws IOException {
    List<Path> candidates =
        socket == null ? SocketPaths.candidates(environment) : List.of(Path.of(socket));
    long deadline =
        System.nanoTime() + (environment.containsKey("GARCTL_WAITED") ? 0 : RECOVERY_NANOS);
    while (true) {
      for (Path candidate : candidates) {
        try {
          return new IpcClient(SocketChannel.open(UnixDomainSocketAddress.of(candidate)));
        } catch (IOException nobodyListens) {
          // The next may do.
        }
      }
      if (System.nanoTime() - deadline >= 0 || candidates.stream().noneMatch(Files::exists)) {
        String tried = candidates.stream().map(Path::toString).collect(joining(", "));
        throw new IOException(
            "gar is not running" + (tried.isEmpty() ? "" : " (tried " + tried + ")"));
      }
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** Sends a call and waits for its answer. */
  public Reply call(Call call) throws IOException {
    channel.write(
        ByteBuffer.wrap(
            Json.line(new Request("command", call.command().word(), call.arguments()))));
    String line = nextLine();
    if (line == null || !(Json.read(line.getBytes(UTF_8)) instanceof Map<?, ?> reply)) {
      throw new EOFException("gar closed the connection without a reply");
    }
    return reply.get("error") instanceof String error
        ? Reply.refused(new CommandException(error))
        : Reply.of(reply.get("data"));
  }

  /** The next event's line, or null once gar has gone. */
  public @Nullable String nextLine() throws IOException {
    return lines.readLine();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
