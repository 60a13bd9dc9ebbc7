package gar.x11;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Event;
import gar.x11.protocol.Query;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The connection's bookkeeping, with no I/O: numbers the requests, cuts the server's bytes into
 * packets, and hands each to its cookie or to the event queue.
 */
final class SequenceTracker {
  private static final int PACKET_BYTES = 32;
  private static final int ERROR = 0;
  private static final int REPLY = 1;
  private static final int KEYMAP_NOTIFY = 11;
  private static final int GENERIC_EVENT = 35;
  private static final int SYNTHETIC = 0x80;

  private final EventDecoder decoder;
  private final Queue<Cookie<?>> waiting = new ArrayDeque<>();
  private final Queue<EventEnvelope> events = new ArrayDeque<>();
  private long lastSent;
  private long lastQuery;
  private long lastRead;

  SequenceTracker(EventDecoder decoder) {
    this.decoder = decoder;
  }

  /**
   * Whether a query must be sent now. Packets carry only 16 bits of their sequence number, which
   * can be widened only while two packets in a row are less than 65,536 requests apart.
   */
  boolean needsSync() {
    return lastSent - lastQuery >= 0xFFFE;
  }

  long lastSent() {
    return lastSent;
  }

  long sent() {
    return ++lastSent;
  }

  <R> Cookie<R> asked(Query<R> query, Runnable awaitInput) {
    lastQuery = sent();
    Cookie<R> cookie = new Cookie<>(lastQuery, query, awaitInput);
    waiting.add(cookie);
    return cookie;
  }

  @Nullable EventEnvelope nextEvent() {
    return events.poll();
  }

  boolean hasError(long sequence) {
    for (EventEnvelope envelope : events) {
      if (envelope.sequence() == sequence && envelope.event() instanceof Event.RequestError) {
        return true;
      }
    }
    return false;
  }

  boolean hasEvents() {
    return !events.isEmpty();
  }

  /** Takes the whole packets among the first {@code length} bytes, and says how many bytes. */
  int accept(byte[] bytes, int length) {
    int start = 0;
    while (length - start >= PACKET_BYTES) {
      Decoder packet = new Decoder(bytes, start);
      int type = packet.u8();
      boolean extended = type == REPLY || (type & ~SYNTHETIC) == GENERIC_EVENT;
      long size = PACKET_BYTES + (extended ? 4 * Integer.toUnsignedLong(packet.at(4).u32()) : 0);
      if (size > length - start) {
        break;
      }
      route(type, packet);
      start += (int) size;
    }
    return start;
  }

  private void route(int type, Decoder packet) {
    int code = type & ~SYNTHETIC;
    if (code != KEYMAP_NOTIFY) { // The one packet with no sequence number.
      lastRead += (packet.at(2).u16() - lastRead) & 0xFFFF;
    }
    Cookie<?> cookie = waiting.peek();
    if (type <= REPLY && cookie != null && cookie.sequence == lastRead) {
      waiting.remove();
      if (type == ERROR) {
        cookie.fail();
      } else {
        cookie.answer(packet);
      }
    } else if (type != REPLY) {
      events.add(new EventEnvelope(decoder.decode(code, packet), lastRead, type != code));
    }
  }
}
