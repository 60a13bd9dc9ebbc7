package gar.ipc.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.CommandException;
import gar.ipc.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request in i3's protocol: "i3-ipc", a 32-bit length and type, then the payload. */
public record I3Message(Kind kind, String payload) {
  public static final Object SUCCESS = Map.of("success", true);

  private static final byte[] MAGIC = "i3-ipc".getBytes(US_ASCII);
  private static final int HEADER_BYTES = MAGIC.length + 8;

  /** The types of message, in the order of their numbers. */
  public enum Kind {
    RUN_COMMAND,
    GET_WORKSPACES,
    SUBSCRIBE,
    GET_OUTPUTS,
    GET_TREE,
    GET_MARKS,
    GET_BAR_CONFIG,
    GET_VERSION,
    GET_BINDING_MODES,
    GET_CONFIG,
    SEND_TICK,
    SYNC,
    GET_BINDING_STATE
  }

  /** A message as it came, of a type that may not exist. */
  record Frame(int type, String payload) {}

  /** The result of a request that failed. */
  public record Failure(boolean success, String error) {}

  /** Takes the next message, if all of it has come. Once it throws, the stream is unusable. */
  static @Nullable Frame next(ReadBuffer input) {
    for (int i = 0; i < Math.min(input.size(), MAGIC.length); i++) {
      if (input.get(i) != MAGIC[i]) {
        throw new CommandException("A message on this socket begins with \"i3-ipc\"");
      }
    }
    if (input.size() < HEADER_BYTES) {
      return null;
    }
    int length = input.word(MAGIC.length);
    if (length < 0 || length > Limits.MESSAGE_BYTES) {
      throw Limits.tooLong();
    } else if (input.size() < HEADER_BYTES + length) {
      return null;
    }
    Frame frame =
        new Frame(
            input.word(MAGIC.length + 4),
            new String(input.copy(HEADER_BYTES, HEADER_BYTES + length), UTF_8));
    input.drop(HEADER_BYTES + length);
    return frame;
  }

  public static byte[] frame(int type, @Nullable Object payload) {
    byte[] json = Json.write(payload);
    return ByteBuffer.allocate(HEADER_BYTES + json.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putInt(json.length)
        .putInt(type)
        .put(json)
        .array();
  }
}
