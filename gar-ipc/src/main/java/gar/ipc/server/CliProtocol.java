package gar.ipc.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.ipc.cli.CliParser;
import gar.ipc.cli.CliResult;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;

/**
 * The private protocol of garctl.c, which knows no command.
 *
 * <p>It sends a zero byte, a 32-bit little-endian length, and its arguments, each ended by a zero
 * byte. It gets back lines whose first byte says what to do with the rest: {@code 1} and {@code 2}
 * print it on that descriptor, {@code x} exits with that status, and {@code s} says that events
 * will follow until gar ends.
 */
public record CliProtocol(ClientConnection client, Service service, Supplier<CliParser> parser)
    implements Protocol {
  public static final byte FIRST_BYTE = 0;
  private static final int HEADER_BYTES = 5;

  @Override
  public boolean receive(ReadBuffer input) {
    if (input.size() < HEADER_BYTES) {
      return false;
    }
    int length = input.word(1);
    if (length < 0 || length > Limits.MESSAGE_BYTES) {
      throw Limits.tooLong();
    } else if (input.size() < HEADER_BYTES + length) {
      return false;
    }
    List<String> words =
        List.of(new String(input.copy(HEADER_BYTES, HEADER_BYTES + length), UTF_8).split("\0", -1));
    input.drop(HEADER_BYTES + length);
    CliParser.Parsed parsed = parser.get().parse(words.subList(0, words.size() - 1));
    if (parsed instanceof CliParser.Request request) {
      client.dispatch(request.call(), service, answer -> reply(request.call(), answer));
    } else if (parsed instanceof CliResult output) {
      client.send(encode(output));
    }
    return true;
  }

  @Override
  public byte[] encodeError(CommandException failure) {
    return encode(CliResult.of(failure));
  }

  @Override
  public void sendEvent(EncodedEvent notice) {
    byte[] line = notice.bytes();
    client.sendEvent(ByteBuffer.allocate(1 + line.length).put((byte) '1').put(line).array());
  }

  private void reply(Call call, Reply answer) {
    CliResult output = CliResult.of(call, answer);
    client.send(call.command() == Command.SUBSCRIBE ? new byte[] {'s', '\n'} : encode(output));
  }

  private static byte[] encode(CliResult output) {
    StringBuilder lines = new StringBuilder();
    char descriptor = output.status() == 0 ? '1' : '2';
    for (String line : output.text().isEmpty() ? new String[0] : output.text().split("\n", -1)) {
      lines.append(descriptor).append(line).append('\n');
    }
    return lines.append('x').append(output.status()).append('\n').toString().getBytes(UTF_8);
  }
}
