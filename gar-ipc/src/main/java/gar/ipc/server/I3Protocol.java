package gar.ipc.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.JsonValues;
import gar.api.Reply;
import gar.ipc.Json;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** i3's protocol. Subscriptions and ticks end here; the rest goes to the service. */
final class I3Protocol implements Protocol {
  private static final Map<String, Boolean> SUCCESS = Map.of("success", true);
  private static final int MAX_SUBSCRIPTION_LENGTH = 1024;

  private final ClientConnection client;
  private final Service service;
  private final Server server;

  I3Protocol(ClientConnection client, Service service, Server server) {
    this.client = client;
    this.service = service;
    this.server = server;
  }

  @Override
  public boolean receive(ReadBuffer input) {
    I3Message.Frame frame = I3Message.next(input);
    if (frame == null) {
      return false;
    }
    Consumer<Reply> reply =
        client.awaitReply(answer -> client.send(response(frame.type(), answer)));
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
  public void sendEvent(EncodedEvent notice) {
    client.sendEvent(notice.bytes());
  }

  private void dispatch(I3Message message, Consumer<Reply> reply) {
    switch (message.kind()) {
      case SUBSCRIBE -> {
        Set<I3Event> events = events(message.payload());
        client.subscribe(events);
        reply.accept(Reply.of(SUCCESS));
        if (events.contains(I3Event.TICK)) {
          server.execute(
              () ->
                  server.serve(
                      client, () -> sendEvent(new EncodedEvent(I3Event.TICK, tick(true, "")))));
        }
      }
      // A tick promises that every earlier event has been sent.
      case SEND_TICK ->
          service.call(
              Call.of(Command.SYNC),
              synced -> {
                server.publish(I3Event.TICK, tick(false, message.payload()));
                reply.accept(Reply.of(SUCCESS));
              });
      default -> service.i3Message(message, reply);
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

  /** As in i3, a name that is not an event is passed over. */
  private static Set<I3Event> events(String payload) {
    if (payload.length() > MAX_SUBSCRIPTION_LENGTH
        || !(Json.read(payload.getBytes(UTF_8)) instanceof List<?> names)) {
      throw CommandException.expected("A subscription", "a list of event names", payload);
    }
    Set<I3Event> events = EnumSet.allOf(I3Event.class);
    events.removeIf(event -> !names.contains(EnumNames.of(event)));
    return events;
  }

  private static Reply tick(boolean first, String payload) {
    return Reply.of(JsonValues.object("first", first, "payload", payload));
  }

  private static byte[] response(int type, Reply answer) {
    try {
      return I3Message.frame(type, answer.get());
    } catch (CommandException failure) {
      Object error = JsonValues.object("success", false, "error", failure.reason());
      return I3Message.frame(type, type == 0 ? List.of(error) : error);
    }
  }
}
