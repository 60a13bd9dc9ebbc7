package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.extension.XTest;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.EventCode;
import gar.x11.protocol.InputRequests.PointerState;
import gar.x11.protocol.InputRequests.QueryPointer;
import gar.x11.protocol.InputRequests.UngrabPointer;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import org.junit.jupiter.api.Test;

class MouseTest extends E2eTest {
  @Test
  void floatMovesAndResizesFromItsNearestCornerOrEdge() {
    start();
    Window window = dialog();
    user.drag(true, 1, 600, 500, 500, 300);
    assertThat(app.outer(window)).isEqualTo(new Rectangle(400, 200, 404, 304));
    user.drag(true, 3, 790, 350, 890, 400);
    assertThat(app.outer(window)).isEqualTo(new Rectangle(400, 200, 504, 304));
    user.drag(true, 3, 410, 210, 1500, 900);
    assertThat(app.outer(window)).isEqualTo(new Rectangle(850, 450, 54, 54));
    run("undo");
    assertThat(app.outer(window).width()).isEqualTo(504);
  }

  @Test
  void tileShowsWhereItWillLandAndLandsThere() {
    start();
    Window a = open();
    Window b = open();
    user.dragWithoutRelease(true, 1, 1440, 540, 480, 540);
    assertThat(app.overlays()).containsExactly(LEFT);
    assertThat(app.pixel(1, 500)).isEqualTo(0x5294e2);
    user.button(1, false);
    assertThat(frames(b, a)).containsExactly(LEFT, RIGHT);
    user.drag(true, 1, 1440, 540, 480, 20);
    assertThat(app.outer(a)).isEqualTo(new Rectangle(0, 0, 1920, 540));
    assertThat(app.overlays()).isEmpty();
  }

  @Test
  void splitFollowsADragOnATileABorderOrAGap() {
    start("gar.set('gap_inner', 10)");
    Window left = open();
    open();
    user.drag(true, 3, 100, 540, 200, 540);
    assertThat(app.outer(left).width()).isEqualTo(1055);
    user.drag(false, 1, 1054, 500, 1004, 500);
    assertThat(app.outer(left).width()).isEqualTo(1005);
    user.drag(false, 1, 1010, 500, 1030, 500);
    assertThat(app.outer(left).width()).isEqualTo(1025);
  }

  @Test
  void clickWithModThatStartsNoDragReachesTheApplication() {
    start();
    Window window = open();
    run("toggle_fullscreen");
    app.clearEvents();
    user.drag(true, 1, 600, 500, 600, 500);
    assertThat(app.events(ButtonEvent.class)).hasSize(1);
    assertThat(app.outer(window)).isEqualTo(SCREEN);
  }

  @Test
  void escapeCancelsAndAWindowMayCloseMidDrag() {
    start();
    Window tile = open();
    Window window = dialog();
    user.dragWithoutRelease(true, 1, 600, 500, 900, 700);
    user.press("Escape");
    user.button(1, false);
    assertThat(app.outer(window).x()).isEqualTo(500);

    user.dragWithoutRelease(true, 1, 600, 500, 900, 700);
    destroy(window);
    user.button(1, false);
    app.clearEvents();
    user.press("a");
    assertThat(app.focus()).isEqualTo(tile);
    assertThat(app.events(KeyEvent.class)).hasSize(1);
  }

  @Test
  void applicationsOwnTitleBarDragsItByPointerOrKeyboard() {
    start();
    Window window = dialog();
    user.point(550, 450);
    user.button(1, true);
    app.x.send(new UngrabPointer(0));
    message(window, "_NET_WM_MOVERESIZE", 550, 450, 8, 1, 1);
    user.point(650, 470);
    user.button(1, false);
    message(window, "_NET_WM_MOVERESIZE", 0, 0, 10, 0, 1);
    user.press("Right", "Return");
    assertThat(app.outer(window)).isEqualTo(new Rectangle(610, 420, 404, 304));
  }

  @Test
  void onlyRealMovementMovesTheFocus() {
    start("gar.set('focus_follows_mouse', true)");
    user.point(400, 400);
    Window first = open();
    Window second = open();
    Window third = open();
    destroy(first);
    assertThat(app.focus()).isEqualTo(third);
    user.point(400, 900);
    user.point(400, 100);
    assertThat(app.focus()).isEqualTo(second);
  }

  @Test
  void pointerFollowsTheFocusIfThatIsSet() {
    start("gar.set('mouse_follows_focus', true)");
    open();
    open();
    user.press("super+h");
    PointerState pointer = app.x.ask(new QueryPointer(app.root)).get();
    assertThat(pointer.rootX()).isEqualTo(480);
    assertThat(pointer.rootY()).isEqualTo(540);
  }

  @Test
  void hoverMissesNoCrossingWhileAPopupMovesAndIgnoresOneThatCloses() {
    start("gar.set('focus_follows_mouse', true)");
    Window left = open();
    Window right = open();
    Window popup = show(app.unmanaged(new Rectangle(0, 0, 40, 40)));
    for (int step = 0; step < 10; step++) {
      app.place(popup, step + 1, 0, 40, 40);
      user.point(step % 2 == 0 ? 500 : 1500, 500);
      assertThat(app.focus()).isEqualTo(step % 2 == 0 ? left : right);
    }
    user.point(20, 20);
    destroy(popup);
    assertThat(app.focus()).isEqualTo(right);
  }

  @Test
  void pointerThatLeavesAPopupAsItMovesAwayHasCrossed() {
    start("gar.set('focus_follows_mouse', true)");
    Window popup = show(app.unmanaged(new Rectangle(0, 0, 40, 40)));
    user.point(20, 20);
    Window left = open();
    open();
    whileStopped(
        () -> {
          app.place(popup, 100, 0, 40, 40);
          app.x.send(new XTest.FakeInput(EventCode.MOTION_NOTIFY, 0, 500, 500));
        });
    eventually(app::focus, left);
  }
}
