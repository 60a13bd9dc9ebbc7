package gar.rules;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.RuleAction;
import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.i3.command.Criteria;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.WindowState;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleEngineTest {
  private final TestState gar = new TestState();

  private static final long SECOND = 1_000_000_000;

  private final List<Rule> rules = new ArrayList<>();
  private final List<String> ran = new ArrayList<>();
  private long now = 7 * SECOND;
  private final RuleEngine engine = new RuleEngine(() -> rules, gar::state, () -> now);

  @Test
  void laterRuleWinsUnlessTheFirstMatchDoes() {
    rules.addAll(
        List.of(
            opening("a", "first", false),
            opening("a", "second", false),
            opening("a", "third", true),
            opening("b", "other", false)));
    assertThat(open("a").find(RuleAction.MARK)).contains("second");
  }

  @Test
  void ruleActsOnceIfAWindowComesToMatchWhileItOpens() {
    rules.addAll(List.of(opening("a", "early", false), opening("b", "late", false)));
    open("a");
    now += 5 * SECOND - 1;
    assertThat(rename("c")).isEmpty();
    assertThat(rename("ab").orElseThrow().effects().sources()).containsExactly("late");
    assertThat(rename("c").or(() -> rename("ab"))).isEmpty();
  }

  @Test
  void windowThatHasBeenOpenForFiveSecondsIsLeftAlone() {
    rules.add(opening("b", "late", false));
    open("a");
    now += 5 * SECOND;
    assertThat(rename("b")).isEmpty();
  }

  @Test
  void titleThatCountsIsLeftAloneAfterFiftyChanges() {
    rules.addAll(List.of(opening("^49$", "last", false), opening("^50$", "too late", false)));
    open("0");
    assertThat(
            IntStream.rangeClosed(1, 50)
                .mapToObj(count -> rename("" + count))
                .flatMap(Optional::stream)
                .flatMap(late -> late.effects().sources().stream()))
        .containsExactly("last");
  }

  @Test
  void firstClassCountsHoweverLateItComes() {
    Hints bare = new TestHints().className("").build();
    engine.opening(new WindowId(1), bare);
    gar.open(1, bare, Map.of(), NewWindow.Origin.NEW);
    now += 60 * SECOND;
    assertThat(rename("a")).contains(new RuleEngine.LateEffects(RuleEffects.NONE, true));
    assertThat(rename("b")).isEmpty();
  }

  @Test
  void ruleOfALaterConfigLeavesAWindowThatMatchedAlready() {
    open("a");
    rules.add(opening("a", "new", false));
    engine.configLoaded(true);
    assertThat(rename("aa")).isEmpty();
  }

  @Test
  void commandsRunOnceWheneverAWindowComesToMatch() {
    rules.add(matching("[title=b]", false));
    open("a");
    engine.runCommands();
    now += 60 * SECOND;
    for (String title : List.of("b", "a", "b")) {
      rename(title);
      engine.runCommands();
    }
    assertThat(ran).containsExactly("[title=b] 1");
  }

  @Test
  void markAndUrgencyAreTriedTooAndUrgencyEachTime() {
    rules.addAll(List.of(matching("[con_mark=m]", false), matching("[urgent=latest]", true)));
    gar.open(1, 2);
    engine.runCommands();
    gar.run("mark m");
    engine.runCommands();
    for (boolean on : List.of(true, false, true)) {
      gar.dispatch(new Change.StateRequested(new WindowId(1), WindowState.URGENT, on));
      engine.runCommands();
    }
    assertThat(ran).containsExactly("[con_mark=m] 2", "[urgent=latest] 1", "[urgent=latest] 1");
  }

  @Test
  void openWindowsGetTheCommandsOnlyAtTheLogin() {
    rules.add(matching("[all]", false));
    gar.open(1);
    engine.configLoaded(true);
    engine.runCommands();
    assertThat(ran).isEmpty();
    engine.configLoaded(false);
    engine.runCommands();
    assertThat(ran).containsExactly("[all] 1");
  }

  @Test
  void windowWithTheIdOfAClosedOneIsNew() {
    rules.add(matching("[all]", false));
    gar.open(1);
    engine.runCommands();
    gar.close(1);
    engine.runCommands();
    gar.open(1);
    engine.runCommands();
    assertThat(ran).hasSize(2);
  }

  private static Rule opening(String title, String mark, boolean firstMatchWins) {
    return new Rule.OnOpening(
        WindowMatch.ofTable(Map.of("title", title)),
        client -> RuleActions.parse(Map.of("mark", mark), mark),
        firstMatchWins);
  }

  private Rule matching(String criteria, boolean repeats) {
    return new Rule.OnMatching(
        Criteria.parse(criteria).match(), window -> ran.add(criteria + " " + window), repeats);
  }

  private RuleEffects open(String title) {
    TestHints hints = new TestHints().title(title);
    RuleEffects effects = engine.opening(new WindowId(1), hints.build());
    gar.open(1, hints);
    return effects;
  }

  private Optional<RuleEngine.LateEffects> rename(String title) {
    gar.dispatch(new Change.HintsChanged(new WindowId(1), new TestHints().title(title).build()));
    return engine.hintsChanged(new WindowId(1));
  }
}
