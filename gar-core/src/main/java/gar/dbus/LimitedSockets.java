package gar.dbus;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.messages.MessageFactory;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.messages.constants.Endian;
import org.freedesktop.dbus.spi.message.IMessageReader;
import org.freedesktop.dbus.spi.message.IMessageWriter;
import org.freedesktop.dbus.spi.message.ISocketProvider;
import org.freedesktop.dbus.spi.message.OutputStreamMessageWriter;
import org.jspecify.annotations.Nullable;

/**
 * Reads a bus's socket for dbus-java, which finds this class as a service.
 *
 * <p>dbus-java itself takes any message whole, and queues as many as come. So one client could fill
 * gar's heap. Here a message past the limit is refused unread, and a flood waits in the bus.
 */
public final class LimitedSockets implements ISocketProvider {
  /** Enough for an image of 1024 by 1024 pixels. */
  private static final int MAX_BYTES = 5 << 20;

  private static final int FIXED_BYTES = 12;

  /** What dbus-java takes at most to deal with a message, and with each of its bytes. */
  private static final long MESSAGE_NANOS = 500_000;

  private static final long BYTE_NANOS = 250;

  /** The reading pauses once it is this far ahead of that work. */
  private static final long LEAD_NANOS = 500_000_000;

  private @Nullable IMessageWriter writer;

  @Override
  public IMessageReader createReader(SocketChannel socket) {
    return new Reader(socket, writerFor(socket));
  }

  @Override
  public IMessageWriter createWriter(SocketChannel socket) {
    return writerFor(socket);
  }

  @Override
  public void setFileDescriptorSupport(boolean supported) {}

  @Override
  public boolean isFileDescriptorPassingSupported() {
    return false;
  }

  /** The reader sends its refusals through the same writer, so that no two messages are mixed. */
  private IMessageWriter writerFor(SocketChannel socket) {
    if (writer == null) {
      IMessageWriter plain = new OutputStreamMessageWriter(socket);
      writer =
          new IMessageWriter() {
            @Override
            public synchronized void writeMessage(Message message) throws IOException {
              plain.writeMessage(message);
            }

            @Override
            public boolean isClosed() {
              return plain.isClosed();
            }

            @Override
            public void close() throws IOException {
              plain.close();
            }
          };
    }
    return writer;
  }

  private static final class Reader implements IMessageReader {
    private final SocketChannel socket;
    private final IMessageWriter writer;
    private long busyUntil = System.nanoTime();

    Reader(SocketChannel socket, IMessageWriter writer) {
      this.socket = socket;
      this.writer = writer;
    }

    /** Gives null for a message that is refused. */
    @Override
    public @Nullable Message readMessage() throws IOException, DBusException {
      LockSupport.parkNanos(busyUntil - System.nanoTime() - LEAD_NANOS);
      byte[] fixed = read(FIXED_BYTES + Integer.BYTES);
      ByteBuffer start = ByteBuffer.wrap(fixed);
      start.order(start.get(0) == Endian.BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      int bodyLength = start.getInt(4);
      int headerLength = (start.getInt(FIXED_BYTES) + 7) & ~7;
      if (headerLength < 0 || headerLength > MAX_BYTES || bodyLength < 0) {
        throw new IOException("the bus has sent a damaged message");
      }
      // dbus-java wants the header's length, four bytes of padding, and then the header.
      byte[] header =
          ByteBuffer.allocate(8 + headerLength)
              .put(fixed, FIXED_BYTES, Integer.BYTES)
              .putInt(0)
              .put(read(headerLength))
              .array();
      boolean isRefused = bodyLength > MAX_BYTES;
      for (int left = isRefused ? bodyLength : 0; left > 0; left -= 1 << 16) {
        read(Math.min(left, 1 << 16));
      }
      byte[] body = isRefused ? new byte[0] : read(bodyLength);
      busyUntil = Math.max(busyUntil, System.nanoTime()) + MESSAGE_NANOS + BYTE_NANOS * body.length;
      Message message =
          MessageFactory.createMessage(
              start.get(1), Arrays.copyOf(fixed, FIXED_BYTES), header, body, null);
      if (isRefused && message instanceof MethodCall) {
        writer.writeMessage(
            new MessageFactory(start.get(0))
                .createError(
                    message.getSource(),
                    "org.freedesktop.DBus.Error.LimitsExceeded",
                    message.getSerial(),
                    "s",
                    "The message is larger than gar's limit of 5 MiB"));
      }
      return isRefused ? null : message;
    }

    @Override
    public boolean isClosed() {
      return !socket.isOpen();
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }

    private byte[] read(int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.allocate(length);
      while (buffer.hasRemaining()) {
        if (socket.read(buffer) < 0) {
          throw new EOFException("the bus has ended");
        }
      }
      return buffer.array();
    }
  }
}
