package gar.x11;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectorTest {
  @ParameterizedTest
  @CsvSource({
    ":0, '', /tmp/.X11-unix/X0, 0, 0", ":12.1, '', /tmp/.X11-unix/X12, 12, 1",
        "unix:3, '', /tmp/.X11-unix/X3, 3, 0", "desk/unix:3, desk/unix, /tmp/.X11-unix/X3, 3, 0",
    "localhost:10.0, localhost, /tmp/.X11-unix/X10, 10, 0",
        "tcp/:1, localhost, /tmp/.X11-unix/X1, 1, 0", "[::1]:2, ::1, /tmp/.X11-unix/X2, 2, 0",
        "/run/x/X5.1, '', /run/x/X5, 5, 1"
  })
  void everyFormOfDisplayIsRead(String name, String host, String socket, int number, int screen) {
    assertThat(DisplayName.parse(name))
        .isEqualTo(new DisplayName(host.endsWith("/unix") ? "" : host, socket, number, screen));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", ":", ":x", ":1.y"})
  void whatIsNoDisplayIsRefusedByName(String name) {
    assertThatThrownBy(() -> DisplayName.parse(name))
        .isInstanceOf(DisplayException.class)
        .hasMessageContaining("DISPLAY");
  }

  @Test
  void cookieForThisHostComesFirstEvenFromAFileCutShort() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(entry(256, "old-name", "7", "renamed"));
    file.write(entry(256, "here", "8", "other display"));
    file.write(entry(256, "here", "7", "exact"));
    file.write(entry(0xFFFF, "", "", "wild"));
    file.write(new byte[] {1, 0, 0, 9});

    assertThat(Xauthority.cookies(file.toByteArray(), 7, null, "here"))
        .extracting(cookie -> new String(cookie, UTF_8))
        .containsExactly("exact", "wild", "renamed");
  }

  private static byte[] entry(int family, String address, String display, String cookie) {
    ByteBuffer entry = ByteBuffer.allocate(100).putChar((char) family);
    for (String field : List.of(address, display, Xauthority.METHOD, cookie)) {
      entry.putChar((char) field.length()).put(field.getBytes(UTF_8));
    }
    return Arrays.copyOf(entry.array(), entry.position());
  }
}
