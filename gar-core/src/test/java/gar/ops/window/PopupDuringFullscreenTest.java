package gar.ops.window;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopupDuringFullscreenTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource({"smart, true, 2, 2", "ignore, true, 1, 1", "leave_fullscreen, false, 2, 2"})
  void settingDecidesWhatADialogDoes(String choice, boolean staysFullscreen, int focus, int top) {
    gar.play("set popup_during_fullscreen " + choice + "; open 1; toggle_fullscreen; dialog 2 1");
    assertThat(gar.client(1).isFullscreen()).isEqualTo(staysFullscreen);
    assertThat(gar.focus()).isEqualTo(focus);
    assertThat(gar.stack()).endsWith(top);
  }
}
