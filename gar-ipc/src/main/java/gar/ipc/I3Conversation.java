package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.catalogue.Call;
import gar.catalogue.Command;
import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import gar.catalogue.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** i3's protocol. Subscriptions and ticks end here; the rest goes to the service. */
final class I3Conversation implements Conversation {
  private static final Map<String, Boolean> SUCCESS = Map.of("success", true);
  private static final int LONGEST_SUBSCRIPTION = 1024;

  private final Peer peer;
  private final Service service;
  private final Server server;

  I3Conversation(Peer peer, Service service, Server server) {
    this.peer = peer;
    this.service = service;
    this.server = server;
  }

  @Override
  public boolean receive(Inbox inbox) {
    I3Message.Frame frame = I3Message.next(inbox);
    if (frame == null) {
      return false;
    }
    Consumer<Answer> reply = peer.expect(answer -> peer.send(response(frame.type(), answer)));
    try {
      carryOut(new I3Message(kind(frame.type()), frame.payload()), reply);
    } catch (Refusal refusal) {
      reply.accept(Answer.refused(refusal));
    }
    return true;
  }

  @Override
  public byte[] farewell(Refusal refusal) {
    return response(0, Answer.refused(refusal));
  }

  @Override
  public void tell(Notice notice) {
    peer.sendEvent(notice.bytes());
  }

  private void carryOut(I3Message message, Consumer<Answer> reply) {
    switch (message.kind()) {
      case SUBSCRIBE -> {
        Set<I3Event> events = events(message.payload());
        peer.subscribe(events);
        reply.accept(Answer.of(SUCCESS));
        if (events.contains(I3Event.TICK)) {
          server.execute(
              () -> server.attend(peer, () -> tell(new Notice(I3Event.TICK, tick(true, "")))));
        }
      }
      // A tick promises that every earlier event has been sent.
      case SEND_TICK ->
          service.call(
              Call.of(Command.SYNC),
              synced -> {
                server.publish(I3Event.TICK, tick(false, message.payload()));
                reply.accept(Answer.of(SUCCESS));
              });
      default -> service.askAsI3(message, reply);
    }
  }

  private static I3Message.Kind kind(int type) {
    I3Message.Kind[] kinds = I3Message.Kind.values();
    if (type < 0 || type >= kinds.length) {
      throw new Refusal(
          "Unknown message type: " + Integer.toUnsignedString(type) + " (known: 0 to 12)");
    }
    return kinds[type];
  }

  /** As in i3, a name that is not an event is passed over. */
  private static Set<I3Event> events(String payload) {
    if (payload.length() > LONGEST_SUBSCRIPTION
        || !(Json.read(payload.getBytes(UTF_8)) instanceof List<?> names)) {
      throw Refusal.expected("A subscription", "a list of event names", payload);
    }
    Set<I3Event> events = EnumSet.allOf(I3Event.class);
    events.removeIf(event -> !names.contains(Words.of(event)));
    return events;
  }

  private static Answer tick(boolean first, String payload) {
    return Answer.of(Plain.object("first", first, "payload", payload));
  }

  private static byte[] response(int type, Answer answer) {
    try {
      return I3Message.frame(type, answer.get());
    } catch (Refusal refusal) {
      Object failure = Plain.object("success", false, "error", refusal.reason());
      return I3Message.frame(type, type == 0 ? List.of(failure) : failure);
    }
  }
}
