package gar.lua;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Turns a file as some editor saved it into clean UTF-8, with its lines where they were. */
final class SourceFile {
  private SourceFile() {}

  static byte[] clean(byte[] bytes) {
    String text = decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    int start = 0;
    while (start < text.length() && text.charAt(start) == 0xFEFF) {
      start++;
    }
    int end = text.length();
    while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
      end--; // Padding, or DOS's end-of-file mark.
    }
    return ((text.startsWith("#", start) ? "--" : "") + text.substring(start, end)).getBytes(UTF_8);
  }

  /** Lua source begins with ASCII or a byte-order mark, so its first bytes show how wide it is. */
  private static String decode(byte[] bytes) {
    int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0 || (head & 0xFFFF) == 0) {
      return new String(bytes, Charset.forName(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE"));
    } else if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
      return new String(bytes, UTF_16BE);
    } else if (head >>> 16 == 0xFFFE || (head >>> 16 & 0xFF) == 0) {
      return new String(bytes, UTF_16LE);
    }
    String text = new String(bytes, UTF_8);
    return text.indexOf(0xFFFD) < 0 ? text : mixed(bytes);
  }

  /** What is not UTF-8 is taken as Windows' superset of Latin-1, byte by byte. */
  private static String mixed(byte[] bytes) {
    CharsetDecoder utf8 = UTF_8.newDecoder();
    Charset legacy = Charset.forName("windows-1252");
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, legacy));
    }
    return out.flip().toString();
  }
}
