package gar.ipc.server;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import gar.api.CommandException;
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
        if (fed == Limits.MESSAGE_BYTES) {
          throw Limits.tooLong();
        } else if (fed == input.size()) {
          return null;
        }
        byte[] piece =
            input.copy(
                fed, Math.min(fed + CHUNK_BYTES, Math.min(input.size(), Limits.MESSAGE_BYTES)));
        ((ByteArrayFeeder) json.getNonBlockingInputFeeder()).feedInput(piece, 0, piece.length);
        fed += piece.length;
      } else if (token.isStructStart() && ++depth > Limits.DEPTH) {
        throw new CommandException(
            "The message is nested deeper than the limit of " + Limits.DEPTH);
      } else if (token.isStructEnd() && --depth == 0) {
        byte[] message = input.copy(0, (int) json.currentLocation().getByteOffset());
        input.drop(message.length);
        json.close();
        parser = null;
        fed = 0;
        return message;
      }
    }
  }
}
