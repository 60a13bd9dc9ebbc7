package gar.ipc.server;

import static java.util.Objects.requireNonNullElse;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.ipc.Json;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** gar's own protocol: a stream of JSON requests, and a line for each reply or event. */
final class JsonProtocol implements Protocol {
  private record Success(String type, boolean success, @Nullable Object data) {}

  private record Failure(String type, boolean success, String error) {}

  private final ClientConnection client;
  private final Service service;
  private final JsonFraming framing = new JsonFraming();

  JsonProtocol(ClientConnection client, Service service) {
    this.client = client;
    this.service = service;
  }

  @Override
  public boolean receive(ReadBuffer input) {
    byte[] message = framing.next(input);
    if (message == null) {
      return false;
    }
    Object request = Json.read(message);
    Consumer<Reply> reply = answer -> client.send(response(answer));
    try {
      client.dispatch(call(request), service, reply);
    } catch (CommandException failure) {
      reply.accept(Reply.refused(failure));
    }
    return true;
  }

  @Override
  public boolean isReadingItems() {
    return framing.isPick();
  }

  @Override
  public byte[] encodeError(CommandException failure) {
    return response(Reply.refused(failure));
  }

  @Override
  public void sendEvent(EncodedEvent notice) {
    client.sendEvent(notice.bytes());
  }

  private static Call call(@Nullable Object request) {
    if (!(request instanceof Map<?, ?> fields)) {
      throw CommandException.expected(
          "A request", "an object such as {\"command\": \"get_tree\"}", request);
    }
    Object type = fields.get("type");
    if (type != null && !type.equals("command")) {
      throw CommandException.expected("type", "\"command\"", type);
    }
    if (!(fields.get("command") instanceof String name)) {
      throw CommandException.expected("command", "a command's name", fields.get("command"));
    }
    if (!(requireNonNullElse(fields.get("args"), Map.of()) instanceof Map<?, ?> arguments)) {
      throw CommandException.expected("args", "an object", fields.get("args"));
    }
    return Call.named(Command.named(name), arguments);
  }

  private static byte[] response(Reply reply) {
    try {
      return Json.line(new Success("response", true, reply.get()));
    } catch (CommandException failure) {
      return Json.line(new Failure("response", false, failure.reason()));
    }
  }
}
