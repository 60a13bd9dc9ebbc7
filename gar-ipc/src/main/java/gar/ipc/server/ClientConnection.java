package gar.ipc.server;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Reply;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One client's connection: what it has sent, what it has yet to read, and its deadline. */
final class ClientConnection {
  /** How long a client that is being cut off may go on writing, so that it can read why. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  private static final int CHUNK_BYTES = 64 * 1024;

  private record Outgoing(ByteBuffer bytes, boolean event) {}

  /** What a connection needs of its server. */
  interface Owner {
    /** Has the server's thread do some work for a client. For any thread. */
    void serveLater(ClientConnection client, Runnable work);

    /** A client has begun to follow these events. */
    void subscribed(Set<? extends Enum<?>> eventTypes);
  }

  private final Owner server;
  private final SelectionKey key;
  private final SocketChannel channel;
  private final BiFunction<ClientConnection, Byte, Protocol> protocolFactory;
  private final ReadBuffer input = new ReadBuffer();
  private final Queue<Outgoing> output = new ArrayDeque<>();
  private final Set<Enum<?>> eventTypes = new HashSet<>();
  private @Nullable Protocol protocol;
  private int unreadReplies;
  private int unreadEvents;
  private boolean awaitingAnswer;

  /** What is done if the client goes while it waits for the user. */
  private @Nullable Runnable onLeaving;

  private boolean inputEnded;
  private boolean outputFailed;
  private boolean closing;
  private OptionalLong deadline = OptionalLong.empty();

  /** The {@code protocol} chooses a protocol by the client's first byte. */
  ClientConnection(
      Owner server,
      SelectionKey key,
      BiFunction<ClientConnection, Byte, Protocol> protocolFactory) {
    this.server = server;
    this.key = key;
    this.channel = (SocketChannel) key.channel();
    this.protocolFactory = protocolFactory;
  }

  /** Holds back further requests until the returned consumer, on any thread, gets its answer. */
  Consumer<Reply> awaitReply(Consumer<Reply> reply) {
    awaitingAnswer = true;
    return answer ->
        server.serveLater(
            this,
            () -> {
              awaitingAnswer = false;
              onLeaving = null;
              reply.accept(answer);
            });
  }

  /** Carries out a call. The reply is taken on the server's thread. */
  void dispatch(Call call, Service service, Consumer<Reply> reply) {
    if (call.command() == Command.SUBSCRIBE) {
      subscribe(call.get(Parameter.EVENTS));
      reply.accept(Reply.NONE);
    } else {
      Consumer<Reply> answer = awaitReply(reply);
      onLeaving = call.command() == Command.PICK ? () -> service.abandon(answer) : null;
      service.call(call, answer);
    }
  }

  void subscribe(Set<? extends Enum<?>> more) {
    eventTypes.addAll(more);
    server.subscribed(more);
  }

  Set<Enum<?>> eventTypes() {
    return eventTypes;
  }

  void deliver(EncodedEvent notice) {
    if (protocol != null && !closing) {
      protocol.sendEvent(notice);
    }
  }

  void send(byte[] reply) {
    output.add(new Outgoing(ByteBuffer.wrap(reply), false));
    unreadReplies += reply.length;
  }

  void sendEvent(byte[] event) {
    output.add(new Outgoing(ByteBuffer.wrap(event), true));
    unreadEvents += event.length;
  }

  int unreadEventBytes() {
    return unreadEvents;
  }

  /** A parser's buffers take about twice what it has read. */
  long bytesHeld() {
    return 3L * input.capacity() + unreadReplies + unreadEvents;
  }

  /**
   * Says whether the client is sending the items of a {@code pick}, which may be more than any
   * other message.
   */
  boolean isSendingItems() {
    return protocol != null && protocol.isReadingItems();
  }

  /** When, by {@link System#nanoTime}, the client's time is up. */
  OptionalLong deadline() {
    return deadline;
  }

  /**
   * Reads from a channel that the selector has chosen. junixsocket reads nothing at the end of the
   * input, rather than -1. It marks the key invalid once the client has gone altogether, and closes
   * the channel at the next select, so all that is left must be read now.
   */
  void read(ByteBuffer buffer) {
    outputFailed |= !key.isValid();
    try {
      while (!inputEnded && (!key.isValid() || key.isReadable())) {
        inputEnded = channel.read(buffer.clear()) <= 0;
        if (!closing) {
          input.add(buffer.flip());
        }
        if (key.isValid()) {
          return;
        }
      }
    } catch (IOException e) {
      inputEnded = true;
    }
  }

  /** Does all that can be done now, and says whether the connection is still of use. */
  boolean advance() {
    boolean late = deadline.isPresent() && deadline.getAsLong() - System.nanoTime() <= 0;
    if (closing && late) {
      return false;
    }
    write();
    while (isReady() && input.size() > 0 && receive(late)) {
      late = false;
    }
    write();
    if (outputFailed) {
      eventTypes.clear();
      leave();
    }
    if (inputEnded && isDone()) {
      return false;
    }
    boolean reading = !inputEnded && (closing || isReady() || input.size() == 0);
    int interest =
        (reading ? SelectionKey.OP_READ : 0) | (output.isEmpty() ? 0 : SelectionKey.OP_WRITE);
    if (key.isValid() && key.interestOps() != interest) {
      key.interestOps(interest);
    }
    return true;
  }

  /** Sends the reason and nothing more. */
  void closeWithError(CommandException reason) {
    send(protocol().encodeError(reason));
    input.drop(input.size());
    eventTypes.clear();
    closing = true;
    deadline = OptionalLong.of(System.nanoTime() + LINGER.toNanos());
  }

  void close() throws IOException {
    leave();
    key.cancel();
    channel.close();
  }

  private void leave() {
    Optional.ofNullable(onLeaving).ifPresent(Runnable::run);
    onLeaving = null;
  }

  private Protocol protocol() {
    if (protocol == null) {
      protocol = protocolFactory.apply(this, input.size() > 0 ? input.get(0) : (byte) '{');
    }
    return protocol;
  }

  private boolean isReady() {
    return !closing && !awaitingAnswer && unreadReplies < CHUNK_BYTES;
  }

  private boolean isDone() {
    return !awaitingAnswer && output.isEmpty() && eventTypes.isEmpty() && input.size() == 0;
  }

  private boolean receive(boolean late) {
    try {
      boolean received = protocol().receive(input);
      if (received || input.size() == 0) {
        deadline = OptionalLong.empty();
      } else if (inputEnded) {
        throw new CommandException("Malformed message: the connection closed in the middle of it");
      } else if (late) {
        throw new CommandException("The message was left half sent for the limit of 10 s");
      } else if (deadline.isEmpty()) {
        deadline = OptionalLong.of(System.nanoTime() + Limits.HALF_SENT.toNanos());
      }
      return received;
    } catch (CommandException failure) {
      closeWithError(failure);
      return false;
    }
  }

  /** A client that no longer reads still has the rest of its requests carried out. */
  private void write() {
    while (!output.isEmpty()) {
      Outgoing next = output.element();
      ByteBuffer bytes = next.bytes();
      int written = outputFailed ? bytes.remaining() : writePiece(bytes);
      bytes.position(bytes.position() + written);
      unreadEvents -= next.event() ? written : 0;
      unreadReplies -= next.event() ? 0 : written;
      if (!bytes.hasRemaining()) {
        output.remove();
      } else if (written == 0 && !outputFailed) {
        return;
      }
    }
    if (closing && !outputFailed) {
      outputFailed = true;
      try {
        channel.shutdownOutput();
      } catch (IOException e) {
        inputEnded = true;
      }
    }
  }

  private int writePiece(ByteBuffer bytes) {
    try {
      return channel.write(bytes.slice(bytes.position(), Math.min(CHUNK_BYTES, bytes.remaining())));
    } catch (IOException e) {
      outputFailed = true;
      return 0;
    }
  }
}
