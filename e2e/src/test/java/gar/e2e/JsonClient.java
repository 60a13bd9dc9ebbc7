package gar.e2e;

import static gar.e2e.Conditions.unchecked;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gar.x11.protocol.Window;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A connection to the JSON socket, as a script would make it. */
final class JsonClient implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();

  final SocketChannel channel;
  private final BufferedReader lines;

  JsonClient(Path socket) {
    channel = unchecked(() -> SocketChannel.open(UnixDomainSocketAddress.of(socket)));
    lines = new BufferedReader(Channels.newReader(channel, UTF_8));
  }

  JsonClient send(String text) {
    unchecked(() -> channel.write(ByteBuffer.wrap(text.getBytes(UTF_8))));
    return this;
  }

  /** The next line, or null once the connection has closed. */
  JsonNode next() {
    String line = unchecked(lines::readLine);
    return line == null ? null : unchecked(() -> JSON.readTree(line));
  }

  /** The data of a command that must succeed. Its arguments are names and values in turn. */
  JsonNode call(String command, Object... arguments) {
    Map<Object, Object> args = new HashMap<>();
    for (int i = 0; i < arguments.length; i += 2) {
      args.put(
          arguments[i], arguments[i + 1] instanceof Window window ? window.id() : arguments[i + 1]);
    }
    JsonNode reply =
        send(JSON.valueToTree(Map.of("command", command, "args", args)).toString()).next();
    assertThat(reply.get("success").asBoolean()).as(reply.toString()).isTrue();
    return reply.get("data");
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
