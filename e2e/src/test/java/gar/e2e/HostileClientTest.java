package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Event.UnmapNotify;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import gar.x11.protocol.WindowRequests.UnmapWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random requests and properties, of any type and length, from windows that vanish at any moment.
 */
class HostileClientTest extends E2eTest {
  private static final List<String> PROPERTIES =
      List.of(
          "WM_CLASS",
          "WM_NAME",
          "WM_HINTS",
          "WM_NORMAL_HINTS",
          "WM_PROTOCOLS",
          "WM_TRANSIENT_FOR",
          "_MOTIF_WM_HINTS",
          "_NET_WM_NAME",
          "_NET_WM_PID",
          "_NET_WM_WINDOW_TYPE",
          "_NET_WM_STATE",
          "_NET_WM_DESKTOP",
          "_NET_WM_STRUT",
          "_NET_WM_STRUT_PARTIAL",
          "_NET_WM_USER_TIME");
  private static final List<String> TYPES =
      List.of("ATOM", "CARDINAL", "WINDOW", "WM_HINTS", "WM_SIZE_HINTS", "STRING");
  private static final List<String> MESSAGES =
      List.of(
          "_NET_ACTIVE_WINDOW",
          "_NET_CURRENT_DESKTOP",
          "_NET_WM_DESKTOP",
          "_NET_WM_STATE",
          "_NET_MOVERESIZE_WINDOW",
          "_NET_RESTACK_WINDOW",
          "WM_CHANGE_STATE",
          "_NET_REQUEST_FRAME_EXTENTS");
  private static final List<Object> VALUES =
      List.of(
          0,
          0,
          1,
          1,
          2,
          3,
          50,
          0xF00,
          1023,
          32_767,
          -1,
          -70_000,
          Integer.MAX_VALUE,
          Integer.MIN_VALUE,
          "_NET_WM_STATE_FULLSCREEN",
          "_NET_WM_STATE_STICKY",
          "_NET_WM_STATE_MAXIMIZED_VERT",
          "_NET_WM_WINDOW_TYPE_DIALOG",
          "_NET_WM_WINDOW_TYPE_DOCK",
          "WM_TAKE_FOCUS");

  private final List<Window> windows = new ArrayList<>();
  private Random random;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void screenAndTreeStillAgree(long seed) {
    random = new Random(seed);
    start(
        seed == 2 ? "gar.set('titlebar_enabled', true) gar.on('window_move', function() end)" : "");
    long jvm = jvm();
    for (int round = 0; round < 30; round++) {
      for (int i = 0; i < 100; i++) {
        misbehave();
        if (random.nextInt(4) == 0) {
          app.x.sync();
        }
      }
      assertScreenMatchesGar();
    }
    windows.forEach(window -> app.x.send(new DestroyWindow(window)));
    Window survivor = open();
    assertThat(app.clients()).containsExactly(survivor);
    assertThat(app.focus()).isEqualTo(survivor);
    assertThat(app.outer(survivor)).isEqualTo(SCREEN);
    assertThat(jvm()).isEqualTo(jvm);
  }

  private void misbehave() {
    if (windows.size() < 10) {
      windows.add(app.create("App"));
    }
    Window window = pick(windows);
    switch (random.nextInt(14)) {
      case 0 -> {
        app.x.send(new DestroyWindow(window));
        windows.remove(window);
      }
      case 1 -> {
        app.x.send(new UnmapWindow(window));
        app.toManager(new UnmapNotify(app.root, window));
      }
      case 2, 3, 4 -> app.x.send(new MapWindow(window));
      case 5 ->
          app.place(
              window,
              random.nextInt(),
              random.nextInt(),
              1 + random.nextInt(3000),
              1 + random.nextInt(3000));
      case 6 -> app.setText(window, pick(PROPERTIES), "\0\u202e😀\n".repeat(random.nextInt(3000)));
      case 7 -> app.set(window, "WM_NORMAL_HINTS", "WM_SIZE_HINTS", values(18));
      case 8 -> app.set(window, "WM_TRANSIENT_FOR", "WINDOW", pick(windows));
      case 9, 10 -> app.set(window, pick(PROPERTIES), pick(TYPES), values(random.nextInt(20)));
      default -> app.message(window, pick(MESSAGES), values(5));
    }
  }

  private Object[] values(int count) {
    return IntStream.range(0, count).mapToObj(i -> pick(VALUES)).toArray();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
