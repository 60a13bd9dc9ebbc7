package gar.login;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.PowerAction;
import gar.fixtures.TestState;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LogoutTest implements Prompts {
  private final TestState gar = new TestState().open(1, 2, 9);
  private final Map<Long, Runnable> timers = new HashMap<>();
  private final List<String> done = new ArrayList<>();
  private final Logout logout = new Logout(gar::state, this, () -> true, timers::put);
  private String question = "";
  private Runnable yes;
  private Runnable no;

  @BeforeEach
  void begin() {
    logout.begin(PowerAction.SHUT_DOWN, () -> done.add("end"));
  }

  private void close(int window) {
    gar.close(window);
    logout.follow();
  }

  @Test
  void logoutEndsShortlyAfterTheLastWindowThatCanBeAskedHasClosed() {
    close(1);
    close(2);
    assertThat(done).containsExactly("close 1", "close 2");
    timers.get(300L).run();
    assertThat(done).endsWith("end");
    assertThat(logout.hasClosedWindows()).isFalse();
  }

  @Test
  void questionThatAProgramShowsAfterClosingItsWindowIsWaitedFor() {
    close(1);
    close(2);
    gar.open(3);
    timers.get(300L).run();
    assertThat(done).doesNotContain("end");
  }

  @Test
  void windowsThatStayAreNamedAndTheListFollowsThem() {
    assertThat(logout.askAgain()).isFalse();
    timers.get(5000L).run();
    assertThat(question).isEqualTo("• title 1\n• title 2");
    close(1);
    assertThat(question).isEqualTo("• title 2");
    yes.run();
    assertThat(done).endsWith("end");
    assertThat(question).isEmpty();
  }

  @Test
  void noEndsTheLogoutForGood() {
    timers.get(5000L).run();
    no.run();
    close(1);
    close(2);
    assertThat(timers).doesNotContainKey(300L);
    assertThat(done).doesNotContain("end");
    assertThat(question).isEmpty();
  }

  @Test
  void keyboardCanAnswerToo() {
    timers.get(5000L).run();
    assertThat(logout.askAgain()).isTrue();
    assertThat(question).startsWith("Shut down anyway?");
    yes.run();
    assertThat(done).endsWith("end");
  }

  @Test
  void slowLogoutSaysSoAndGoesToAWindowThatStays() {
    timers.get(1000L).run();

    assertThat(done).endsWith("Shut down: waiting for the windows to close", "go to 2");
  }

  @Test
  void deskIsWhatTheLogoutLeftUntilAProgramOpensEvenWithAnOldId() {
    close(1);
    timers.get(5000L).run();
    no.run();
    logout.follow();
    assertThat(logout.hasClosedWindows()).isTrue();
    assertThat(done).last().asString().contains("restore-session");

    gar.open(1);
    logout.follow();

    assertThat(logout.hasClosedWindows()).isFalse();
  }

  @Test
  void logoutThatWasCalledOffIsForgottenAfterSomeMinutes() {
    timers.get(5000L).run();
    no.run();

    timers.get(300_000L).run();

    assertThat(logout.hasClosedWindows()).isFalse();
  }

  @Override
  public void tell(String text, long millis) {
    done.add(text);
  }

  @Override
  public void goTo(WindowId window) {
    done.add("go to " + window.value());
  }

  @Override
  public void confirm(String text, Runnable yes, Runnable no) {
    ask("", text, "", yes, no);
  }

  @Override
  public Runnable ask(String heading, String details, String yesLabel, Runnable yes, Runnable no) {
    this.question = details;
    this.yes = yes;
    this.no = no;
    return () -> question = "";
  }

  @Override
  public void choose(String prompt, Map<String, Runnable> choices) {
    done.add(prompt);
  }

  @Override
  public boolean canBeAsked(WindowId window) {
    return window.value() != 9;
  }

  @Override
  public void askToClose(WindowId window) {
    done.add("close " + window.value());
  }
}
