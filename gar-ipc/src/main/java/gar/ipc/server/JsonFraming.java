package gar.ipc.server;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.PickItems;
import gar.ipc.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds where each JSON message ends, and finds a fault as soon as its byte arrives. */
final class JsonFraming {
  /** Bytes are fed in small pieces, so that a short message never pays for those behind it. */
  private static final int CHUNK_BYTES = 512;

  private @Nullable JsonParser parser;
  private int fed;
  private int depth;
  private @Nullable String command;
  private boolean hasItems;

  /**
   * Says whether the message that is under way is a {@code pick}. Its items may come before its
   * command does.
   */
  boolean isPick() {
    return command == null ? hasItems : command.equals(Command.PICK.word());
  }

  /** Takes the next message, if all of it has come. Once it throws, the stream is unusable. */
  byte @Nullable [] next(ReadBuffer input) {
    try {
      if (parser == null) {
        while (input.size() > 0 && " \t\r\n".indexOf(input.get(0)) >= 0) {
          input.drop(1);
        }
        if (input.size() == 0) {
          return null;
        } else if (input.get(0) != '{' && input.get(0) != '[') {
          throw new CommandException("Malformed JSON: a request is an object, so it begins with {");
        }
        parser = Json.streamingParser();
      }
      return scan(parser, input);
    } catch (IOException e) {
      throw Json.malformed(e);
    }
  }

  private byte @Nullable [] scan(JsonParser json, ReadBuffer input) throws IOException {
    while (true) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.NOT_AVAILABLE) {
        int limit = isPick() ? Limits.PICK_BYTES : Limits.MESSAGE_BYTES;
        if (fed >= limit) {
          throw isPick() ? PickItems.tooLarge() : Limits.tooLong();
        } else if (fed == input.size()) {
          return null;
        }
        byte[] piece = input.copy(fed, Math.min(fed + CHUNK_BYTES, Math.min(input.size(), limit)));
        ((ByteArrayFeeder) json.getNonBlockingInputFeeder()).feedInput(piece, 0, piece.length);
        fed += piece.length;
      } else if (token == JsonToken.VALUE_STRING
          && depth == 1
          && "command".equals(json.currentName())) {
        command = json.getText();
      } else if (token == JsonToken.FIELD_NAME) {
        hasItems |= depth == 2 && Parameter.ITEMS.name().equals(json.currentName());
      } else if (token.isStructStart() && ++depth > Limits.DEPTH) {
        throw new CommandException(
            "The message is nested deeper than the limit of " + Limits.DEPTH);
      } else if (token.isStructEnd() && --depth == 0) {
        byte[] message = input.copy(0, (int) json.currentLocation().getByteOffset());
        if (message.length > Limits.MESSAGE_BYTES && !isPick()) {
          throw Limits.tooLong();
        }
        input.drop(message.length);
        command = null;
        hasItems = false;
        json.close();
        parser = null;
        fed = 0;
        return message;
      }
    }
  }
}
