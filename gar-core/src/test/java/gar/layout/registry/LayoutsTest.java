package gar.layout.registry;

import static org.assertj.core.api.Assertions.assertThat;

import gar.layout.custom.CustomLayout;
import org.junit.jupiter.api.Test;

class LayoutsTest {

  @Test
  void nameThatIsNotBuiltInIsTheConfigsOwn() {
    assertThat(Layouts.names())
        .doesNotHaveDuplicates()
        .allMatch(name -> Layouts.named(name).name().equals(name));
    assertThat(Layouts.named("spiral")).isEqualTo(new CustomLayout("spiral"));
  }
}
