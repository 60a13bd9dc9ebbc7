package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.fixtures.TestState;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NormalizeTest {
  @Test
  void containersFullscreenEndsAsSoonAsAStickyTileArrivesWithTheFocus() {
    TestState gar = new TestState().open(4, Map.of("workspace", 1)).modal(2, 1);
    gar.play("focus_parent; toggle_floating; focus_parent; toggle_fullscreen; toggle_sticky");
    assertThat(gar.state().current().fullscreen()).isNotNull();
    gar.run("workspace_back", "workspace_back monitor");
    assertThat(gar.state().workspaceOf(gar.client(4).id()).fullscreen()).isNull();
  }
}
