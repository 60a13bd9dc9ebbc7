package gar.e2e;

import static gar.e2e.Conditions.eventually;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A title or a bar of any size is drawn. */
class LargeScreenTest extends E2eTest {
  @Override
  List<String> server() {
    return List.of("Xvfb", "-screen", "0", "16000x1000x24");
  }

  @Test
  void tallestBarAcrossAWallOfMonitorsIsDrawnToItsLastPixel() {
    start(
        "gar.bar = { height = 500, background = '#ff0000', modules_right = {} }"
            + " gar.set('titlebar_enabled', true) gar.set('titlebar_height', 200) gar.set('titlebar_color_focused', '#0000ff')");
    open();
    eventually(
        () -> List.of(app.pixel(15999, 499), app.pixel(15990, 690)), List.of(0xff0000, 0x0000ff));
  }
}
