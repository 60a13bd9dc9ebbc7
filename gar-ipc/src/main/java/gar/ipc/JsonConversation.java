package gar.ipc;

import static java.util.Objects.requireNonNullElse;

import gar.catalogue.Call;
import gar.catalogue.Command;
import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** gar's own protocol: a stream of JSON requests, and a line for each reply or event. */
final class JsonConversation implements Conversation {
  private final Peer peer;
  private final Service service;
  private final JsonFraming framing = new JsonFraming();

  JsonConversation(Peer peer, Service service) {
    this.peer = peer;
    this.service = service;
  }

  @Override
  public boolean receive(Inbox inbox) {
    byte[] message = framing.next(inbox);
    if (message == null) {
      return false;
    }
    Object request = Json.read(message);
    Consumer<Answer> reply = peer.expect(answer -> peer.send(response(answer)));
    try {
      peer.carryOut(call(request), service, reply);
    } catch (Refusal refusal) {
      reply.accept(Answer.refused(refusal));
    }
    return true;
  }

  @Override
  public byte[] farewell(Refusal refusal) {
    return response(Answer.refused(refusal));
  }

  @Override
  public void tell(Notice notice) {
    peer.sendEvent(notice.bytes());
  }

  private static Call call(@Nullable Object request) {
    if (!(request instanceof Map<?, ?> fields)) {
      throw Refusal.expected("A request", "an object such as {\"command\": \"get_tree\"}", request);
    }
    Object type = fields.get("type");
    if (type != null && !type.equals("command")) {
      throw Refusal.expected("type", "\"command\"", type);
    }
    if (!(fields.get("command") instanceof String name)) {
      throw Refusal.expected("command", "a command's name", fields.get("command"));
    }
    if (!(requireNonNullElse(fields.get("args"), Map.of()) instanceof Map<?, ?> arguments)) {
      throw Refusal.expected("args", "an object", fields.get("args"));
    }
    return Call.named(Command.named(name), arguments);
  }

  private static byte[] response(Answer answer) {
    try {
      return Json.line(Plain.object("type", "response", "success", true, "data", answer.get()));
    } catch (Refusal refusal) {
      return Json.line(
          Plain.object("type", "response", "success", false, "error", refusal.reason()));
    }
  }
}
