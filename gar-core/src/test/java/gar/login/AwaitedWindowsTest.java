package gar.login;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.launch.Launches;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.model.SavedSession;
import gar.model.WindowType;
import gar.ops.workspace.Sessions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AwaitedWindowsTest {
  private static Hints hints(String instance) {
    return new TestHints().instance(instance).build();
  }

  private static List<SavedSession.Desk> desks() {
    TestState before =
        new TestState()
            .open(1, new TestHints().instance("mail"))
            .run("workspace 2")
            .open(2, new TestHints().instance("chat"));
    return Sessions.desksOf(before.state());
  }

  private static Optional<WorkspaceKey> workspaceFor(AwaitedWindows awaited, Hints hints) {
    return awaited.amend(RuleEffects.NONE, hints, Optional.empty()).find(RuleAction.WORKSPACE);
  }

  @Test
  void eachPlaceIsTakenOnceAndFirstByAWindowWithItsInstance() {
    AwaitedWindows awaited = new AwaitedWindows(desks(), new TestState().state());
    assertThat(workspaceFor(awaited, hints("mail"))).contains(new WorkspaceKey.Named("1"));
    assertThat(workspaceFor(awaited, hints("mail"))).contains(new WorkspaceKey.Named("2"));
    assertThat(workspaceFor(awaited, hints("mail"))).isEmpty();
  }

  @Test
  void dialogsSplashScreensAndStrangersTakeNoPlace() {
    AwaitedWindows awaited = new AwaitedWindows(desks(), new TestState().state());
    assertThat(
            List.of(
                new TestHints().parent(5),
                new TestHints().type(WindowType.SPLASH),
                new TestHints().className("Other")))
        .allMatch(each -> workspaceFor(awaited, each.build()).isEmpty());
  }

  @Test
  void windowThatIsInItsPlaceAlreadyIsNotAwaited() {
    AwaitedWindows awaited =
        new AwaitedWindows(
            desks(), new TestState().open(7, new TestHints().instance("mail")).state());
    assertThat(workspaceFor(awaited, hints("mail"))).contains(new WorkspaceKey.Named("2"));
  }

  @Test
  void windowThatTheUserStartsStaysWhereItIsAndLeavesThePlace() {
    AwaitedWindows awaited = new AwaitedWindows(desks(), new TestState().state());
    Launches.Origin byKey =
        new Launches.Origin(
            new TestState().run("workspace 5").state().current().ref(), Launches.Cause.BINDING);

    RuleEffects effects = awaited.amend(RuleEffects.NONE, hints("mail"), Optional.of(byKey));

    assertThat(effects.find(RuleAction.WORKSPACE)).contains(new WorkspaceKey.Named("5"));
    assertThat(workspaceFor(awaited, hints("mail"))).contains(new WorkspaceKey.Named("1"));
  }
}
