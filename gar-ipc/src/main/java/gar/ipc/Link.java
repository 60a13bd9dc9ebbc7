package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.catalogue.Call;
import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A client's connection to the JSON socket. */
public final class Link implements Closeable {
  private final SocketChannel channel;
  private final BufferedReader lines;

  private Link(SocketChannel channel) {
    this.channel = channel;
    this.lines = new BufferedReader(Channels.newReader(channel, UTF_8));
  }

  /** Connects to a socket, or with none to the gar that the environment names. */
  public static Link open(@Nullable String socket, Map<String, String> environment)
      throws IOException {
    List<Path> candidates =
        socket == null ? Sockets.candidates(environment) : List.of(Path.of(socket));
    List<String> tried = new ArrayList<>();
    for (Path candidate : candidates) {
      try {
        return new Link(SocketChannel.open(UnixDomainSocketAddress.of(candidate)));
      } catch (IOException e) {
        tried.add(candidate.toString());
      }
    }
    throw new IOException(
        "gar is not running"
            + (tried.isEmpty() ? "" : " (tried " + String.join(", ", tried) + ")"));
  }

  /** Has gar carry out one command line, as garctl's native front does, and ignores the output. */
  public void runAsFront(String word) throws IOException {
    byte[] argument = (word + "\0").getBytes(UTF_8);
    channel.write(
        ByteBuffer.allocate(5 + argument.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(FrontConversation.FIRST_BYTE)
            .putInt(argument.length)
            .put(argument)
            .flip());
    String line = "";
    while (line != null && !line.startsWith("x")) {
      line = nextLine();
    }
  }

  /** Sends a call and waits for its answer. */
  public Answer call(Call call) throws IOException {
    channel.write(
        ByteBuffer.wrap(
            Json.line(
                Plain.object(
                    "type",
                    "command",
                    "command",
                    call.command().word(),
                    "args",
                    call.arguments()))));
    String line = nextLine();
    if (line == null || !(Json.read(line.getBytes(UTF_8)) instanceof Map<?, ?> reply)) {
      throw new EOFException("gar closed the connection without a reply");
    }
    return reply.get("error") instanceof String error
        ? Answer.refused(new Refusal(error))
        : Answer.of(reply.get("data"));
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
