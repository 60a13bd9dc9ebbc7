package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tab strips and selections, on the screen and under the pointer. */
class ContainersTest extends E2eTest {
  private static final int FOCUSED = 0x5294e2;
  private static final Rectangle STRIP = new Rectangle(0, 0, 1920, 20);

  private Window single;
  private Window left;
  private Window right;

  /** Two tabs: a window, and a row of two. */
  @BeforeEach
  void openNestedTabs() {
    start();
    single = app.set(open(), "WM_PROTOCOLS", "ATOM", "WM_DELETE_WINDOW");
    user.press("super+t");
    left = open();
    user.press("super+shift+v");
    right = open();
  }

  @Test
  void stripIsDrawnAboveTheTabAndGoesWithItsWorkspace() {
    assertThat(frames(left, right))
        .containsExactly(new Rectangle(0, 20, 960, 1060), new Rectangle(960, 20, 960, 1060));
    eventually(() -> app.pixel(1400, 19), FOCUSED);
    user.press("super+2");
    assertThat(app.overlays()).isEmpty();
  }

  @Test
  void clickAndWheelChooseATab() {
    user.click(400, 10, 1);
    assertThat(app.focus()).isEqualTo(single);
    assertThat(app.viewable(left)).isFalse();
    user.button(5, true);
    assertThat(app.focus()).isEqualTo(right);
  }

  @Test
  void middleClickAsksATabToClose() {
    user.point(400, 10);
    user.button(2, true);
    assertThat(app.protocolMessages("WM_DELETE_WINDOW")).hasSize(1);
  }

  @Test
  void tileDroppedOnTheStripBecomesATab() {
    user.drag(true, 1, 1400, 500, 400, 10);
    assertThat(run("get_tree").at("/workspaces/0/nodes/tabs")).hasSize(3);
    assertScreenMatchesGar();
  }

  @Test
  void stripAndSelectionStayThroughACrash() {
    user.press("super+a");
    eventually(() -> app.pixel(1400, 19), FOCUSED);
    awaitSaving();
    betweenTwoJvms(() -> assertThat(app.pixel(1400, 19)).isEqualTo(FOCUSED));
    sync();
    assertThat(app.overlays()).containsExactly(STRIP);
    assertThat(app.pixel(0, 500)).isEqualTo(FOCUSED);
    user.click(400, 10, 1);
    assertThat(app.focus()).isEqualTo(single);
  }
}
