package gar.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a display's MIT-MAGIC-COOKIE-1 in the file that xauth and display managers write. */
final class Xauthority {
  static final String METHOD = "MIT-MAGIC-COOKIE-1";

  private static final int INTERNET = 0;
  private static final int INTERNET_6 = 6;
  private static final int LOCAL = 256;
  private static final int WILD = 0xFFFF;

  private Xauthority() {}

  /** The cookies that may open a display, the likeliest first. {@code peer} is null if local. */
  static List<byte[]> cookies(
      Map<String, String> environment, int number, @Nullable InetAddress peer) {
    String file = environment.getOrDefault("XAUTHORITY", "");
    try {
      Path path =
          file.isEmpty()
              ? Path.of(environment.getOrDefault("HOME", ""), ".Xauthority")
              : Path.of(file);
      return cookies(Files.readAllBytes(path), number, peer, hostName());
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  static List<byte[]> cookies(
      byte[] file, int number, @Nullable InetAddress peer, String hostName) {
    List<byte[]> exact = new ArrayList<>();
    List<byte[]> renamed = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(file);
    try {
      while (in.hasRemaining()) {
        int family = in.getChar();
        byte[] address = field(in);
        String display = new String(field(in), ISO_8859_1);
        String method = new String(field(in), ISO_8859_1);
        byte[] cookie = field(in);
        if (!method.equals(METHOD) || !(display.isEmpty() || display.equals("" + number))) {
          continue;
        }
        if (family == LOCAL && (peer == null || peer.isLoopbackAddress())) {
          // DHCP may rename the host after the display manager has written its cookie.
          (new String(address, ISO_8859_1).equals(hostName) ? exact : renamed).add(cookie);
        } else if (family == WILD
            || ((family == INTERNET || family == INTERNET_6)
                && peer != null
                && Arrays.equals(address, peer.getAddress()))) {
          exact.add(cookie);
        }
      }
    } catch (BufferUnderflowException e) {
      // A file that is cut short still has its whole entries.
    }
    exact.addAll(renamed);
    return exact;
  }

  private static byte[] field(ByteBuffer in) {
    byte[] field = new byte[in.getChar()];
    in.get(field);
    return field;
  }

  private static String hostName() {
    try (InputStream in = Files.newInputStream(Path.of("/proc/sys/kernel/hostname"))) {
      return new String(in.readNBytes(256), ISO_8859_1).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
