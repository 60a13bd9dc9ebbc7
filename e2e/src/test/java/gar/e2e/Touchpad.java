package gar.e2e;

import static gar.e2e.Conditions.unchecked;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/** A touchpad, made by Xorg's inputtest driver, which takes its events from a socket. */
final class Touchpad implements AutoCloseable {
  private static final int VERSION = 0;
  private static final int WAIT = 1;
  private static final int PINCH = 7;
  private static final int SWIPE = 8;
  private static final int FIRST_PINCH_EVENT = 27;
  private static final int FIRST_SWIPE_EVENT = 30;

  private final SocketChannel socket;
  private final Runnable sync;

  /**
   * The server drops a gesture that begins before gar has answered the last, so each ends with
   * {@code sync}.
   */
  Touchpad(Path path, Runnable sync) {
    this.sync = sync;
    socket = unchecked(() -> SocketChannel.open(UnixDomainSocketAddress.of(path)));
    send(message(12, VERSION).putShort((short) 1).putShort((short) 1));
    receive(12);
  }

  /** Gives the parts of xorg.conf that make the device. */
  static String config(Path path) {
    return """
        Section "InputDevice"
          Identifier "touchpad"
          Driver "inputtest"
          Option "SocketPath" "%s"
          Option "DeviceType" "PointerGesture"
        EndSection
        Section "ServerLayout"
          Identifier "all"
          Screen "desk"
          InputDevice "touchpad"
        EndSection
        """
        .formatted(path);
  }

  void swipe(int fingers, double across, double down, boolean isCancelled) {
    for (int phase = 0; phase < 3; phase++) {
      double part = phase == 1 ? 1 : 0;
      send(
          message(48, SWIPE)
              .putShort((short) (FIRST_SWIPE_EVENT + phase))
              .putShort((short) fingers)
              .putInt(phase == 2 && isCancelled ? 1 : 0)
              .putDouble(across * part)
              .putDouble(down * part));
    }
    awaitServer();
  }

  void pinch(int fingers, double scale) {
    for (int phase = 0; phase < 3; phase++) {
      send(
          message(64, PINCH)
              .putShort((short) (FIRST_PINCH_EVENT + phase))
              .putShort((short) fingers)
              .putDouble(48, phase == 0 ? 1 : scale));
    }
    awaitServer();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void awaitServer() {
    send(message(8, WAIT));
    receive(8);
    sync.run();
  }

  private static ByteBuffer message(int length, int type) {
    return ByteBuffer.allocate(length).order(ByteOrder.nativeOrder()).putInt(length).putInt(type);
  }

  private void send(ByteBuffer message) {
    unchecked(() -> socket.write(message.clear()));
  }

  private void receive(int length) {
    unchecked(() -> Channels.newInputStream(socket).readNBytes(length));
  }
}
