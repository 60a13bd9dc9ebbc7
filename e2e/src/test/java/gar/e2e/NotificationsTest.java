package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Window;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** gar as the notification server of a private bus, with notify-send. */
class NotificationsTest extends E2eTest {
  private static final String NAME = "org.freedesktop.Notifications";
  private Process bus;

  @BeforeEach
  void startBus() {
    bus = session.startBus("bus");
  }

  private void serve() {
    start();
    eventually(() -> assertThat(session.busNames()).contains(NAME));
  }

  private void awaitShown(String... texts) {
    eventually(() -> assertThat(listed("notification")).containsExactly(texts));
  }

  @Test
  void buttonAnswersItsProgramAndTheFocusStays() {
    serve();
    Window window = open();
    Process sender =
        session.spawn("notify-send", "--action=yes=Reply", "Mail", "<b>Hello</b> & <nonsense>");
    awaitShown("Mail\nHello & <nonsense>", "Reply");
    click("notification", "Reply", 1);
    assertThat(Session.statusOf(sender)).isZero();
    assertThat(session.read("notify-send.out").strip()).isEqualTo("yes");
    assertThat(app.focus()).isEqualTo(window);
    awaitShown();
  }

  @Test
  void notificationIsReplacedInPlaceAndExpires() {
    serve();
    String id = session.output("notify-send", "--print-id", "--expire-time=0", "First");
    session.output("notify-send", "--expire-time=0", "Other");
    session.output("notify-send", "--replace-id=" + id, "--expire-time=0", "Second");
    awaitShown("Second", "Other");
    session.output("notify-send", "--wait", "--expire-time=50", "Brief");
    awaitShown("Second", "Other");
  }

  @Test
  void onlyACriticalOneInterruptsAFullscreenWindow() {
    serve();
    open();
    run("toggle_fullscreen");
    session.output("notify-send", "--expire-time=0", "Later");
    session.output("notify-send", "--urgency=critical", "Now");
    awaitShown("Now");
    run("toggle_fullscreen");
    awaitShown("Now", "Later");
  }

  @Test
  void lastRowCountsThoseThatWaitAndClearsAll() {
    serve();
    IntStream.rangeClosed(1, 7)
        .forEach(i -> session.output("notify-send", "--expire-time=0", "" + i));
    awaitShown("1", "2", "3", "4", "5", "2 more");

    click("notification", "2 more", 1);

    awaitShown();
  }

  @Test
  void serverIsBackAfterACrash() {
    serve();
    crash();
    eventually(() -> assertThat(session.busNames()).contains(NAME));
    session.output("notify-send", "--expire-time=0", "Again");
    awaitShown("Again");
  }

  @Test
  void windowsAreManagedWhenTheBusHasDied() {
    serve();
    bus.destroyForcibly();
    eventually(() -> assertThat(log()).contains("the session bus has ended"));
    assertThat(app.outer(open())).isEqualTo(SCREEN);
  }

  @Test
  void garInsideAnotherDesktopTakesNoName() {
    session.environment.put("XDG_CURRENT_DESKTOP", "XFCE");
    start("gar.exec('touch started')");
    eventually(() -> assertThat(session.home.resolve("started")).exists());
    assertThat(session.busNames()).doesNotContain(NAME, "StatusNotifier");
  }
}
