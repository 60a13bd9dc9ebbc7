package gar.ipc.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.Reply;
import gar.ipc.Json;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** i3's protocol. Subscriptions and ticks end here; the rest goes to the service. */
record I3Protocol(ClientConnection client, Service service, BiConsumer<I3Event, Reply> publish)
    implements Protocol {
  private static final int MAX_SUBSCRIPTION_LENGTH = 1024;

  private record Tick(boolean first, String payload) {}

  @Override
  public boolean receive(ReadBuffer input) {
    I3Message.Frame frame = I3Message.next(input);
    if (frame == null) {
      return false;
    }
    Consumer<Reply> reply = answer -> client.send(response(frame.type(), answer));
    try {
      dispatch(new I3Message(kind(frame.type()), frame.payload()), reply);
    } catch (CommandException failure) {
      reply.accept(Reply.refused(failure));
    }
    return true;
  }

  @Override
  public byte[] encodeError(CommandException failure) {
    return response(0, Reply.refused(failure));
  }

  @Override
  public void sendEvent(EncodedEvent event) {
    client.sendEvent(event.bytes());
  }

  private void dispatch(I3Message message, Consumer<Reply> reply) {
    switch (message.kind()) {
      case SUBSCRIBE -> {
        Set<I3Event> events = events(message.payload());
        client.subscribe(events);
        reply.accept(Reply.of(I3Message.SUCCESS));
        if (events.contains(I3Event.TICK)) {
          sendEvent(new EncodedEvent(I3Event.TICK, Reply.of(new Tick(true, ""))));
        }
      }
      // A tick promises that every earlier event has been sent.
      case SEND_TICK -> {
        Consumer<Reply> later = client.awaitReply(reply);
        service.call(
            Call.to(Command.SYNC),
            synced -> {
              publish.accept(I3Event.TICK, Reply.of(new Tick(false, message.payload())));
              later.accept(Reply.of(I3Message.SUCCESS));
            });
      }
      default -> service.i3Message(message, client.awaitReply(reply));
    }
  }

  private static I3Message.Kind kind(int type) {
    I3Message.Kind[] kinds = I3Message.Kind.values();
    if (type < 0 || type >= kinds.length) {
      throw new CommandException(
          "Unknown message type: " + Integer.toUnsignedString(type) + " (known: 0 to 12)");
    }
    return kinds[type];
  }

  /** As in i3, a name that is not an event is ignored. */
  private static Set<I3Event> events(String payload) {
    if (payload.length() > MAX_SUBSCRIPTION_LENGTH
        || !(Json.read(payload.getBytes(UTF_8)) instanceof List<?> names)) {
      throw CommandException.expected(
          "A subscription",
          "a list of event names, of at most " + MAX_SUBSCRIPTION_LENGTH + " characters",
          payload);
    }
    Set<I3Event> events = EnumSet.allOf(I3Event.class);
    events.removeIf(event -> !names.contains(EnumNames.of(event)));
    return events;
  }

  private static byte[] response(int type, Reply reply) {
    try {
      return I3Message.frame(type, reply.get());
    } catch (CommandException failure) {
      Object error = new I3Message.Failure(false, failure.reason());
      return I3Message.frame(type, type == 0 ? List.of(error) : error);
    }
  }
}
