package gar.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.Client;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WindowMatchTest {
  private final TestState gar = new TestState();

  private final Client client =
      gar.open(
              1,
              new TestHints()
                  .className("Firefox")
                  .instance("nav")
                  .title("News")
                  .role("browser")
                  .machine("host"))
          .client(1);

  @Test
  void everyKeyMustMatchAndOneOfAList() {
    assertThat(
            Stream.of(
                Map.of(
                    "class",
                    "FIRE",
                    "instance",
                    "nav",
                    "title",
                    "^news$",
                    "role",
                    "brow",
                    "type",
                    "normal"),
                Map.of("class", List.of("^x", "fox$")),
                Map.of("type", List.of("dialog", "normal"))))
        .allMatch(this::matches);
    assertThat(
            Stream.of(
                Map.of("class", "fire", "title", "other"),
                Map.of("class", List.of("a", "b")),
                Map.of("type", "dialog")))
        .noneMatch(this::matches);
  }

  @Test
  void placeFromI3HeedsLetterCase() {
    assertThat(
            WindowMatch.ofPlace(Map.of("window_role", "browser", "machine", "^host$"))
                .matches(gar.state(), client))
        .isTrue();
    assertThat(WindowMatch.ofPlace(Map.of("class", "firefox")).matches(gar.state(), client))
        .isFalse();
    assertThatThrownBy(() -> WindowMatch.ofPlace(Map.of("role", "a")))
        .hasMessageContaining("known: class, instance, machine, title, window_role");
  }

  @Test
  void mistakeIsNamed() {
    assertThat(WindowMatch.fault(Map.of("class", "a"))).isEmpty();
    assertThat(WindowMatch.fault(Map.of()).orElseThrow()).contains("needs something to match");
    assertThat(WindowMatch.fault(Map.of("clas", "a")).orElseThrow()).contains("did you mean class");
    assertThatThrownBy(() -> matches(Map.of("class", List.of())))
        .hasMessageContaining("class must be a regular expression");
    assertThatThrownBy(() -> matches(Map.of("title", List.of("a", 1))))
        .hasMessageContaining("not 1");
  }

  private boolean matches(Map<String, ?> fields) {
    return WindowMatch.ofTable(fields).matches(gar.state(), client);
  }
}
