package gar.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gar.x11.protocol.Decoder;
import gar.x11.protocol.Encoder;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Map;
import org.newsclub.net.unix.AFUNIXSocketAddress;
import org.newsclub.net.unix.AFUNIXSocketChannel;

/** Opens a socket to an X server and logs in. */
final class Connector {
  private static final int FIRST_TCP_PORT = 6000;
  private static final int TCP_TIMEOUT_MILLIS = 5000;

  record Handshake(SocketChannel channel, Setup setup) {}

  private Connector() {}

  static Handshake connect(Map<String, String> environment) {
    String name = environment.get("DISPLAY");
    DisplayName display = DisplayName.parse(name);
    try {
      InetAddress peer = display.host().isEmpty() ? null : InetAddress.getByName(display.host());
      List<byte[]> cookies = Xauthority.cookies(environment, display.number(), peer);
      String failure = "";
      for (byte[] cookie : cookies.isEmpty() ? List.of(new byte[0]) : cookies) {
        SocketChannel channel =
            peer == null ? local(display.socket()) : tcp(peer, display.number());
        byte[] answer = logIn(channel, cookie);
        if (answer[0] == 1) {
          return new Handshake(channel, Setup.decode(new Decoder(answer, 0), display.screen()));
        }
        channel.close();
        failure = new String(answer, 8, answer.length - 8, ISO_8859_1).trim().replace('\n', ' ');
      }
      throw new DisplayException(
          "display " + name + " refused the connection (" + failure + "); check XAUTHORITY");
    } catch (IOException | IllegalArgumentException e) {
      throw new DisplayException("cannot open display " + name + ": " + e.getMessage());
    }
  }

  private static SocketChannel local(String path) throws IOException {
    try {
      return SocketChannel.open(UnixDomainSocketAddress.of(path));
    } catch (IOException noFile) {
      // A sandbox or a private /tmp hides the file, and the JDK cannot reach abstract sockets.
      try {
        return AFUNIXSocketChannel.open(AFUNIXSocketAddress.inAbstractNamespace(path));
      } catch (IOException | LinkageError noAbstractSocket) {
        throw new IOException("no X server listens there", noAbstractSocket);
      }
    }
  }

  private static SocketChannel tcp(InetAddress peer, int number) throws IOException {
    SocketChannel channel = SocketChannel.open();
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    channel
        .socket()
        .connect(new InetSocketAddress(peer, FIRST_TCP_PORT + number), TCP_TIMEOUT_MILLIS);
    return channel;
  }

  private static byte[] logIn(SocketChannel channel, byte[] cookie) throws IOException {
    byte[] method = (cookie.length == 0 ? "" : Xauthority.METHOD).getBytes(ISO_8859_1);
    Encoder out = new Encoder();
    out.u8('l').pad(1).u16(11).u16(0).u16(method.length).u16(cookie.length).pad(2);
    out.bytes(method).pad(-method.length & 3).bytes(cookie).pad(-cookie.length & 3);
    channel.write(out.take());
    ByteBuffer header = fill(channel, ByteBuffer.allocate(8));
    int words = new Decoder(header.array(), 6).u16();
    return fill(channel, ByteBuffer.allocate(8 + 4 * words).put(header.array())).array();
  }

  private static ByteBuffer fill(SocketChannel channel, ByteBuffer buffer) throws IOException {
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException("the server hung up");
      }
    }
    return buffer;
  }
}
