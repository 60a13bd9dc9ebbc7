package gar.layout.registry;

import static org.assertj.core.api.Assertions.assertThat;

import gar.layout.custom.CustomLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {

  @Test
  void nameThatIsNotBuiltInIsTheConfigsOwn() {
    assertThat(Layouts.names())
        .doesNotHaveDuplicates()
        .allMatch(name -> Layouts.named(name).name().equals(name));
    assertThat(Layouts.named("spiral")).isEqualTo(new CustomLayout("spiral"));
  }

  @ParameterizedTest
  @CsvSource({"grid, true", "scrolling, false", "spiral, false"})
  void configMayTakeNoBuiltInNameButScrolling(String name, boolean isReserved) {
    assertThat(Layouts.isReserved(name)).isEqualTo(isReserved);
  }
}
