package gar.bar.modules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gar.bar.BarBlock;
import gar.fixtures.TestOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeModuleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Volume: front-left: 29491 /  45% / -20.81 dB Mute: no|VOL 45%",
        "Volume: mono: 0 / 45% Mute: yes|VOL muted",
        "Volume: 0.57|VOL 57%",
        "Volume: 0.57 [MUTED]|VOL muted",
        "Connection refused|''"
      })
  void readingOfPactlOrWpctlIsShown(String reading, String text) {
    assertThat(
            new VolumeModule(TestOptions.of())
                .blocksOf(reading).stream().map(BarBlock::text).collect(joining()))
        .isEqualTo(text);
  }
}
