package gar.ipc.server;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The bytes that a client has sent and that no message has used yet. */
final class ReadBuffer {
  private static final byte[] EMPTY = new byte[0];

  private byte[] bytes = EMPTY;
  private int start;
  private int end;

  void add(ByteBuffer more) {
    int size = size();
    int needed = size + more.remaining();
    if (start + needed > bytes.length) {
      byte[] room = needed > bytes.length ? new byte[needed + size / 2] : bytes;
      System.arraycopy(bytes, start, room, 0, size);
      bytes = room;
      start = 0;
    }
    more.get(bytes, start + size, more.remaining());
    end = start + needed;
  }

  int size() {
    return end - start;
  }

  int capacity() {
    return bytes.length;
  }

  byte get(int index) {
    return bytes[start + index];
  }

  byte[] copy(int from, int to) {
    return Arrays.copyOfRange(bytes, start + from, start + to);
  }

  /** The little-endian 32-bit number at an index. */
  int word(int index) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(start + index);
  }

  void drop(int count) {
    start += count;
    if (start == end) {
      bytes = EMPTY;
      start = 0;
      end = 0;
    }
  }
}
