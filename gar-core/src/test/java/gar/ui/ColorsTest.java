package gar.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ColorsTest {

  @Test
  void blendMixesEachChannel() {
    assertThat(Colors.blend(0x102030, 0x50a0f0, 0.25)).isEqualTo(0x204060);
  }
}
