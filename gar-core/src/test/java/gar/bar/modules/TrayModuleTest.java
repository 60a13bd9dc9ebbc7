package gar.bar.modules;

import static org.assertj.core.api.Assertions.assertThat;

import gar.bar.BarBlock;
import gar.bar.BlockStyle;
import gar.collect.Lists;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrayModuleTest {
  private static BarBlock block(String name, String instance) {
    return BarBlock.of("", BlockStyle.PLAIN).named(name, instance);
  }

  @Test
  void programThatUsesBothWaysShowsOnlyItsItem() {
    List<BarBlock> kept =
        List.of(
            block(TrayModule.STATUS_ITEMS, "Mail"),
            block(TrayModule.STATUS_ITEMS, ""),
            block("7", "chat"),
            block("8", ""));
    assertThat(TrayModule.withoutDoubles(Lists.with(kept, block("9", "mail")))).isEqualTo(kept);
  }
}
