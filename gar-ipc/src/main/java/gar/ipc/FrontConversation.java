package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.catalogue.Call;
import gar.catalogue.Command;
import gar.catalogue.Refusal;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The private protocol of garctl's native front, which knows no command.
 *
 * <p>The front sends a zero byte, a 32-bit little-endian length, and its arguments, each ended by a
 * zero byte. It gets back lines whose first byte says what to do with the rest: {@code 1} and
 * {@code 2} print it on that descriptor, {@code x} exits with that status, and {@code s} says that
 * events will follow until gar ends.
 */
final class FrontConversation implements Conversation {
  static final byte FIRST_BYTE = 0;
  private static final int HEADER_BYTES = 5;

  private final Peer peer;
  private final Service service;
  private final Grammar grammar;

  FrontConversation(Peer peer, Service service, Grammar grammar) {
    this.peer = peer;
    this.service = service;
    this.grammar = grammar;
  }

  @Override
  public boolean receive(Inbox inbox) {
    if (inbox.size() < HEADER_BYTES) {
      return false;
    }
    int length = inbox.word(1);
    if (length < 0 || length > Limits.MESSAGE_BYTES) {
      throw Limits.tooLong();
    } else if (inbox.size() < HEADER_BYTES + length) {
      return false;
    }
    List<String> words =
        List.of(new String(inbox.copy(HEADER_BYTES, HEADER_BYTES + length), UTF_8).split("\0", -1));
    inbox.drop(HEADER_BYTES + length);
    Grammar.Parsed parsed = grammar.parse(words.subList(0, words.size() - 1));
    if (parsed instanceof Grammar.Request request) {
      peer.carryOut(request.call(), service, peer.expect(answer -> reply(request.call(), answer)));
    } else if (parsed instanceof Output output) {
      peer.send(encode(output));
    }
    return true;
  }

  @Override
  public byte[] farewell(Refusal refusal) {
    return encode(Output.of(Answer.refused(refusal)));
  }

  @Override
  public void tell(Notice notice) {
    byte[] line = notice.bytes();
    peer.sendEvent(ByteBuffer.allocate(1 + line.length).put((byte) '1').put(line).array());
  }

  private void reply(Call call, Answer answer) {
    Output output = Output.of(answer);
    peer.send(call.command() == Command.SUBSCRIBE ? new byte[] {'s', '\n'} : encode(output));
  }

  private static byte[] encode(Output output) {
    StringBuilder lines = new StringBuilder();
    char descriptor = output.status() == 0 ? '1' : '2';
    for (String line : output.text().isEmpty() ? new String[0] : output.text().split("\n", -1)) {
      lines.append(descriptor).append(line).append('\n');
    }
    return lines.append('x').append(output.status()).append('\n').toString().getBytes(UTF_8);
  }
}
