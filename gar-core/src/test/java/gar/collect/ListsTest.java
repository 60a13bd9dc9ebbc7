package gar.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListsTest {

  private static final List<String> ABC = List.of("a", "b", "c");

  @Test
  void changedCopiesLeaveTheListAsItWas() {
    assertThat(Lists.with(ABC, "d")).containsExactly("a", "b", "c", "d");
    assertThat(Lists.inserting(ABC, 1, "x")).containsExactly("a", "x", "b", "c");
    assertThat(Lists.withAt(ABC, 1, "x")).containsExactly("a", "x", "c");
    assertThat(Lists.withoutAt(ABC, 1)).containsExactly("a", "c");
    assertThat(Lists.concat(ABC, List.of("z"))).containsExactly("a", "b", "c", "z");
    assertThat(Lists.map(ABC, String::length)).containsExactly(1, 1, 1);
    assertThat(Lists.filter(ABC, "b"::equals)).containsExactly("b");
  }

  @Test
  void searchesStopAtTheFirstMatch() {
    assertThat(Lists.first(ABC, each -> !each.equals("a"))).contains("b");
    assertThat(Lists.any(ABC, "c"::equals)).isTrue();
    assertThat(Lists.any(ABC, String::isEmpty)).isFalse();
  }
}
