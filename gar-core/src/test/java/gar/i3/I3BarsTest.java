package gar.i3;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Setting;
import gar.config.I3Bar;
import gar.fixtures.TestBars;
import gar.fixtures.TestState;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I3BarsTest {
  private final TestState gar = new TestState();

  @BeforeEach
  void loadBars() {
    TestBars.add(gar, false, 0)
        .i3
        .bars()
        .load(
            List.of(
                new I3Bar(Map.of("id", "own", "mode", "dock"), true),
                new I3Bar(Map.of("id", "other", "mode", "dock", "hidden_state", "hide"), false)));
  }

  @Test
  void eachBarThatChangesIsAnnounced() {
    assertThat(gar.barUpdates).hasSize(2);
    gar.barUpdates.clear();
    gar.i3(
        "bar mode dock; bar mode toggle other; bar hidden_state toggle other; bar mode toggle other");
    assertThat(gar.barUpdates)
        .containsExactly(
            Map.of("id", "other", "mode", "hide", "hidden_state", "hide"),
            Map.of("id", "other", "mode", "hide", "hidden_state", "show"),
            Map.of("id", "other", "mode", "dock", "hidden_state", "show"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bar mode invisible               | true
          bar mode toggle own              | true
          bar mode toggle; bar mode toggle | false
          bar mode hide; bar mode dock     | false
          bar mode hide other              | false
          bar hidden_state hide            | false
          """)
  void modeOfTheBlockThatGarDrawsHidesGarsBar(String commands, boolean hidden) {
    assertThat(gar.i3(commands).state().get(Setting.BAR_HIDDEN)).isEqualTo(hidden);
  }
}
