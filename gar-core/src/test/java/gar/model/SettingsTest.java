package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Setting;
import gar.api.WorkspaceKey;
import org.junit.jupiter.api.Test;

class SettingsTest {

  private static final WorkspaceKey WEB = new WorkspaceKey.Named("web");

  @Test
  void latestValueForAWorkspaceWins() {
    Settings settings =
        Settings.DEFAULTS
            .with(Setting.GAP_INNER, 1, WEB)
            .with(Setting.GAP_OUTER, 5, WEB)
            .with(Setting.GAP_INNER, 2, new WorkspaceKey.Numbered(1))
            .with(Setting.GAP_INNER, 3, WEB);
    assertThat(settings.overrides()).hasSize(3);
    assertThat(settings.get(Setting.GAP_INNER, key -> true)).isEqualTo(3);
    assertThat(settings.get(Setting.GAP_INNER, key -> !key.equals(WEB))).isEqualTo(2);
    assertThat(settings.get(Setting.GAP_INNER, key -> false)).isZero();
  }

  @Test
  void settingFollowsAnotherUntilItIsSetEvenToItsDefault() {
    assertThat(Settings.DEFAULTS.getOr(Setting.DIALOG_BORDER_WIDTH, 9)).isEqualTo(9);
    assertThat(
            Settings.DEFAULTS
                .with(Setting.DIALOG_BORDER_WIDTH, 2)
                .getOr(Setting.DIALOG_BORDER_WIDTH, 9))
        .isEqualTo(2);
  }
}
