package gar.ipc.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.PickItems;
import gar.ipc.cli.CliParser;
import gar.ipc.cli.CliResult;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The private protocol of garctl.c, which knows no command.
 *
 * <p>It sends a zero byte, a 32-bit little-endian length, and its arguments, each ended by a zero
 * byte. It gets back lines whose first byte says what to do with the rest: {@code 1} and {@code 2}
 * print it on that descriptor, {@code t} prints it on the first without ever indenting it, {@code
 * x} exits with that status, {@code s} says that events will follow until gar ends, and {@code i}
 * asks for the standard input, after a header like that of the arguments.
 */
public final class CliProtocol implements Protocol {
  public static final byte FIRST_BYTE = 0;
  private static final int HEADER_BYTES = 5;

  private final ClientConnection client;
  private final Service service;
  private final Supplier<CliParser> parser;

  /** The request that waits for the client's standard input. */
  private CliParser.@Nullable Request unfinished;

  CliProtocol(ClientConnection client, Service service, Supplier<CliParser> parser) {
    this.client = client;
    this.service = service;
    this.parser = parser;
  }

  @Override
  public boolean receive(ReadBuffer input) {
    if (input.size() < HEADER_BYTES) {
      return false;
    }
    int length = input.word(1);
    if (length < 0 || length > (isReadingItems() ? PickItems.MAX_BYTES : Limits.MESSAGE_BYTES)) {
      throw isReadingItems() ? PickItems.tooLarge() : Limits.tooLong();
    } else if (input.size() < HEADER_BYTES + length) {
      return false;
    }
    byte[] body = input.copy(HEADER_BYTES, HEADER_BYTES + length);
    input.drop(HEADER_BYTES + length);
    if (unfinished != null) {
      dispatch(unfinished.withInput(body));
      unfinished = null;
    } else {
      List<String> words = List.of(new String(body, UTF_8).split("\0", -1));
      start(parser.get().parse(words.subList(0, words.size() - 1)));
    }
    return true;
  }

  @Override
  public boolean isReadingItems() {
    return unfinished != null;
  }

  @Override
  public byte[] encodeError(CommandException failure) {
    return encode(CliResult.of(failure), '1');
  }

  @Override
  public void sendEvent(EncodedEvent notice) {
    byte[] line = notice.bytes();
    client.sendEvent(ByteBuffer.allocate(1 + line.length).put((byte) '1').put(line).array());
  }

  private void start(CliParser.Parsed parsed) {
    if (parsed instanceof CliParser.Request request && request.readsInput()) {
      unfinished = request;
      client.send(new byte[] {'i', '\n'});
    } else if (parsed instanceof CliParser.Request request) {
      dispatch(request.call());
    } else if (parsed instanceof CliResult output) {
      client.send(encode(output, '1'));
    }
  }

  private void dispatch(Call call) {
    client.dispatch(
        call,
        service,
        answer ->
            client.send(
                call.command() == Command.SUBSCRIBE
                    ? new byte[] {'s', '\n'}
                    : encode(
                        CliResult.of(call, answer), call.command() == Command.PICK ? 't' : '1')));
  }

  /** The {@code order} is that for the text of a success. */
  private static byte[] encode(CliResult output, char order) {
    StringBuilder lines = new StringBuilder();
    for (String line : output.text().isEmpty() ? new String[0] : output.text().split("\n", -1)) {
      lines.append(output.status() == 0 ? order : '2').append(line).append('\n');
    }
    return lines.append('x').append(output.status()).append('\n').toString().getBytes(UTF_8);
  }
}
