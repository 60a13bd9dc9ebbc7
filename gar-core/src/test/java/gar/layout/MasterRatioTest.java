package gar.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MasterRatioTest {
  @Test
  void stepsAddUpToRoundSharesWithinTheLimits() {
    assertThat(MasterRatio.EVEN.plus(0.05).plus(0.05).plus(0.1).share()).isEqualTo(0.7);
    assertThat(MasterRatio.EVEN.plus(1).share()).isEqualTo(0.9);
    assertThat(MasterRatio.EVEN.plus(-1).share()).isEqualTo(0.1);
  }

  @Test
  void onlyAChangedRatioIsSaved() {
    assertThat(MasterRatio.EVEN.state()).isEmpty();
    assertThat(MasterRatio.of(Map.of())).isEqualTo(MasterRatio.EVEN);
    assertThat(MasterRatio.of(new MasterRatio(0.3).state()).share()).isEqualTo(0.3);
  }

  @Test
  void savedRatioThatLeavesNoRoomIsRefused() {
    assertThatThrownBy(() -> MasterRatio.of(Map.of("master_ratio", 1)))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("master_ratio");
  }
}
