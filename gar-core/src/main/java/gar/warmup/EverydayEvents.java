package gar.warmup;

import gar.x11.protocol.EventCode;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Mask.ModMask;
import java.io.IOException;

/** Rounds of events from a {@link FakeXServer}: a window opens, keys are pressed, and it closes. */
final class EverydayEvents {
  /** The Lua that binds the keys. */
  static final String BINDINGS =
      """
      gar.bind('super+h', function() gar.focus('left') end)
      gar.bind('super+2', gar.workspace_back)
      gar.bind('Super_L', function() end, { release = true })
      """;

  static final int STEPS_A_ROUND = 4;
  static final int LASTING_WINDOWS = 3;
  private static final int FIRST_WINDOW = 0x400000;
  private static final int RAW_KEY_PRESS = 13;

  /** Most windows are destroyed, but one in so many is only unmapped. */
  private static final int WITHDRAWN_EVERY = 3;

  private final FakeXServer server;
  private int step;

  EverydayEvents(FakeXServer server) {
    this.server = server;
  }

  int round() {
    return step / STEPS_A_ROUND;
  }

  void sendNext() throws IOException {
    int round = round();
    int window = FIRST_WINDOW + round;
    switch (step++ % STEPS_A_ROUND) {
      case 0 -> {
        if (round < LASTING_WINDOWS) {
          server.send(FakeXServer.firstEvent(Extension.XKB), 0);
        }
        server.send(EventCode.CREATE_NOTIFY, 0, FakeXServer.ROOT, window);
        server.send(EventCode.MAP_REQUEST, 0, FakeXServer.ROOT, window);
      }
      case 1 -> {
        press('h');
        server.send(EventCode.PROPERTY_NOTIFY, 0, window, server.atom("WM_NAME"));
        server.send(EventCode.CONFIGURE_REQUEST, 0, FakeXServer.ROOT, window);
      }
      case 2 ->
          server.send(
              EventCode.CLIENT_MESSAGE,
              32,
              FakeXServer.ROOT,
              server.atom("_NET_CURRENT_DESKTOP"),
              1);
      default -> {
        press('2');
        int closing = round < LASTING_WINDOWS ? 0 : window;
        server.send(EventCode.UNMAP_NOTIFY, 0, closing, closing);
        if (round % WITHDRAWN_EVERY != 0) {
          server.send(EventCode.DESTROY_NOTIFY, 0, closing, closing);
        }
      }
    }
  }

  private void press(char key) throws IOException {
    server.send(EventCode.KEY_PRESS, FakeXServer.SUPER_KEY);
    server.send(EventCode.GENERIC, FakeXServer.XINPUT, 0, RAW_KEY_PRESS, 0, key);
    server.send(EventCode.KEY_PRESS, key, 0, 0, 0, 0, 0, 0, ModMask.MOD_4);
    server.send(EventCode.KEY_RELEASE, key, 0, 0, 0, 0, 0, 0, ModMask.MOD_4);
  }
}
