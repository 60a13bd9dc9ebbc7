package gar.lua.stdlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gar.lua.BlockingCalls;
import gar.lua.Interpreter;
import gar.lua.LuaStrings;
import gar.lua.Numbers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.FileChannel;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** An open file or pipe. Writes are not buffered, so none is lost if it is never closed. */
final class LuaFile {
  private final Interpreter lua;
  private final Channel channel;
  private final @Nullable Process process;
  private final boolean mayBlock;
  private final ByteBuffer unread = ByteBuffer.allocate(8192).flip();
  private boolean appends;

  LuaFile(Interpreter lua, Channel channel, @Nullable Process process, boolean mayBlock) {
    this.lua = lua;
    this.channel = channel;
    this.process = process;
    this.mayBlock = mayBlock;
  }

  /** Makes every write go to the end, wherever reading has got to. */
  void appendOnly() {
    appends = true;
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  /** Reads in one of {@code read}'s formats: n, l, L or a. */
  LuaValue read(char format) throws IOException {
    if (format == 'a') {
      return LuaStrings.ofBytes(take(c -> true, Long.MAX_VALUE));
    } else if (format == 'n') {
      take(Character::isWhitespace, Long.MAX_VALUE);
      return Numbers.parse(
          LuaStrings.ofBytes(take(c -> HexFormat.isHexDigit(c) || "+-.xXpP".indexOf(c) >= 0, 200)));
    }
    String line = take(c -> c != '\n', Long.MAX_VALUE);
    String end = take(c -> true, 1);
    return line.isEmpty() && end.isEmpty()
        ? LuaValue.NIL
        : LuaStrings.ofBytes(format == 'L' ? line + end : line);
  }

  LuaValue readBytes(long count) throws IOException {
    return fill() ? LuaStrings.ofBytes(take(c -> true, count)) : LuaValue.NIL;
  }

  void write(String bytes) throws IOException {
    if (!(channel instanceof WritableByteChannel out)) {
      throw wrongWay();
    } else if (!mayBlock && channel instanceof FileChannel) {
      seek(appends ? "end" : "cur", 0);
    }
    ByteBuffer rest = ByteBuffer.wrap(bytes.getBytes(ISO_8859_1));
    while (rest.hasRemaining()) {
      transfer(() -> out.write(rest));
    }
  }

  long seek(String whence, long offset) throws IOException {
    if (!(channel instanceof FileChannel file)) {
      throw new IOException("Illegal seek");
    }
    long target =
        offset
            + (whence.equals("set")
                ? 0
                : whence.equals("end") ? file.size() : file.position() - unread.remaining());
    if (target < 0) {
      throw new IOException("Invalid argument");
    }
    unread.limit(0);
    return file.position(target).position();
  }

  Varargs close() throws IOException {
    channel.close();
    return process == null ? LuaValue.TRUE : lua.blockingCalls.awaitExit(process);
  }

  /** Closes it without waiting for anything. */
  void abandon() throws IOException {
    if (process == null && !mayBlock) {
      channel.close();
    }
  }

  private String take(IntPredicate wanted, long most) throws IOException {
    StringBuilder bytes = new StringBuilder();
    while (bytes.length() < most && fill() && wanted.test(unread.get(unread.position()) & 0xFF)) {
      bytes.append((char) (unread.get() & 0xFF));
    }
    return bytes.toString();
  }

  private boolean fill() throws IOException {
    if (!unread.hasRemaining()) {
      if (!(channel instanceof ReadableByteChannel in)) {
        throw wrongWay();
      }
      lua.watchdog.reserve(0);
      ByteBuffer piece = ByteBuffer.allocate(unread.capacity());
      transfer(() -> in.read(piece));
      unread.clear().put(piece.flip()).flip();
    }
    return unread.hasRemaining();
  }

  private void transfer(BlockingCalls.Blocking<Integer> call) throws IOException {
    BlockingCalls.Blocking<Integer> checked =
        () -> {
          try {
            return call.call();
          } catch (NonReadableChannelException | NonWritableChannelException e) {
            throw wrongWay();
          }
        };
    lua.blockingCalls.awaitIf(mayBlock, checked);
  }

  private static IOException wrongWay() {
    return new IOException("Bad file descriptor");
  }
}
