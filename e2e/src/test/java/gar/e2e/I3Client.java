package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static gar.e2e.Conditions.unchecked;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;

/** A connection that speaks i3's protocol, to i3 or to gar. */
final class I3Client implements AutoCloseable {
  static final int RUN_COMMAND = 0;
  static final int SUBSCRIBE = 2;
  static final int GET_TREE = 4;
  static final int GET_CONFIG = 9;
  static final int SEND_TICK = 10;
  private static final byte[] MAGIC = "i3-ipc".getBytes(UTF_8);

  /** A reply, or with a negative type an event. */
  record Message(int type, JsonNode body) {}

  private final SocketChannel channel;

  I3Client(TestClient app) {
    eventually(() -> assertThat(app.text(app.root, "I3_SOCKET_PATH")).isNotEmpty());
    channel =
        unchecked(
            () ->
                SocketChannel.open(
                    UnixDomainSocketAddress.of(app.text(app.root, "I3_SOCKET_PATH"))));
  }

  JsonNode ask(int type, String payload) {
    byte[] bytes = payload.getBytes(UTF_8);
    ByteBuffer message =
        buffer(MAGIC.length + 8 + bytes.length)
            .put(MAGIC)
            .putInt(bytes.length)
            .putInt(type)
            .put(bytes)
            .flip();
    unchecked(() -> channel.write(message));
    return next().body;
  }

  Message next() {
    ByteBuffer header = read(MAGIC.length + 8);
    byte[] body = read(header.getInt(MAGIC.length)).array();
    return new Message(
        header.getInt(MAGIC.length + 4), unchecked(() -> JsonClient.JSON.readTree(body)));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private ByteBuffer read(int length) {
    ByteBuffer buffer = buffer(length);
    while (buffer.hasRemaining()) {
      assertThat(unchecked(() -> channel.read(buffer))).as("the socket is open").isNotNegative();
    }
    return buffer;
  }

  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
  }
}
