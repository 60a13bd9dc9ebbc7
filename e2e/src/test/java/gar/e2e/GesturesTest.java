package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.XInput;
import gar.x11.protocol.Window;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GesturesTest extends E2eTest {
  @Override
  List<String> server() {
    return session.xorg(Touchpad.config(session.home.resolve("touchpad")));
  }

  private Touchpad touchpad() {
    return new Touchpad(session.home.resolve("touchpad"), this::sync);
  }

  @Test
  void threeFingersStepThroughColumnsOrWorkspacesAndOpenTheOverview() throws IOException {
    try (Touchpad fingers = touchpad()) {
      start();
      open();
      user.press("super+2", "super+shift+w");
      Window first = open();
      open();
      fingers.swipe(3, 200, 20, false);
      eventually(app::focus, first);
      user.press("super+shift+w");
      fingers.swipe(3, 200, 0, false);
      eventually(this::desktop, 0);
      fingers.swipe(3, 0, -200, false);
      eventually(() -> assertThat(listed("overview")).isNotEmpty());
      fingers.swipe(3, 0, 200, false);
      eventually(() -> assertThat(listed("overview")).isEmpty());
    }
  }

  @Test
  void onlyAGestureThatIsCompletedRunsItsBinding() throws IOException {
    try (Touchpad fingers = touchpad()) {
      start(
          "seen = '' for _, name in ipairs{'swipe4_up', 'pinch3_in', 'pinch3_out', 'shift+swipe4_up'} do gar.bind(name, function() seen = seen .. name .. ' ' end) end");
      sync();
      fingers.swipe(4, 0, -200, true);
      fingers.swipe(4, 0, -5, false);
      fingers.pinch(3, 0.5);
      fingers.pinch(3, 2);
      fingers.swipe(4, 0, -200, false);
      eventually(() -> run("eval", "code", "seen").asText(), "pinch3_in pinch3_out swipe4_up ");
      user.key("shift", true);
      fingers.swipe(4, 0, -200, false);
      eventually(
          () -> run("eval", "code", "seen").asText(),
          "pinch3_in pinch3_out swipe4_up shift+swipe4_up ");
    }
  }

  @Test
  void gestureWithOtherFingersReachesTheApplication() throws IOException {
    try (Touchpad fingers = touchpad()) {
      start("gar.bind('pinch3_in', gar.workspace(1))");
      Window window = open();
      app.x.ask(new XInput.XIQueryVersion(2, 4)).get();
      app.x.send(new XInput.XISelectEvents(window, XInput.ALL_MASTER_DEVICES, 0b111 << 27));
      user.point(300, 300);
      fingers.pinch(3, 0.5);
      fingers.pinch(2, 0.5);
      eventually(
          () ->
              assertThat(app.events(XInput.GestureEvent.class))
                  .extracting(XInput.GestureEvent::fingers)
                  .containsExactly(2, 2, 2));
    }
  }
}
