package gar.ipc;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import gar.catalogue.Refusal;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds where each JSON message ends, and finds a fault as soon as its byte arrives. */
final class JsonFraming {
  /** Bytes are fed in small pieces, so that a short message never pays for those behind it. */
  private static final int PIECE = 512;

  private @Nullable JsonParser parser;
  private int fed;
  private int depth;

  /** Takes the next message, if all of it has come. After a {@link Refusal} none can be found. */
  byte @Nullable [] next(Inbox inbox) {
    try {
      if (parser == null) {
        while (inbox.size() > 0 && " \t\r\n".indexOf(inbox.get(0)) >= 0) {
          inbox.drop(1);
        }
        if (inbox.size() == 0) {
          return null;
        } else if (inbox.get(0) != '{' && inbox.get(0) != '[') {
          throw new Refusal("Malformed JSON: a request is an object, so it begins with {");
        }
        parser = Json.streamingParser();
      }
      return scan(parser, inbox);
    } catch (IOException e) {
      throw Json.malformed(e);
    }
  }

  private byte @Nullable [] scan(JsonParser json, Inbox inbox) throws IOException {
    while (true) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.NOT_AVAILABLE) {
        if (fed == Limits.MESSAGE_BYTES) {
          throw Limits.tooLong();
        } else if (fed == inbox.size()) {
          return null;
        }
        byte[] piece =
            inbox.copy(fed, Math.min(fed + PIECE, Math.min(inbox.size(), Limits.MESSAGE_BYTES)));
        ((ByteArrayFeeder) json.getNonBlockingInputFeeder()).feedInput(piece, 0, piece.length);
        fed += piece.length;
      } else if (token.isStructStart() && ++depth > Limits.DEPTH) {
        throw new Refusal("The message is nested deeper than the limit of " + Limits.DEPTH);
      } else if (token.isStructEnd() && --depth == 0) {
        byte[] message = inbox.copy(0, (int) json.currentLocation().getByteOffset());
        inbox.drop(message.length);
        json.close();
        parser = null;
        fed = 0;
        return message;
      }
    }
  }
}
