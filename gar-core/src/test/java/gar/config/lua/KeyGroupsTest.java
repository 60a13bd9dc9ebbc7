package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.config.Config;
import gar.config.KeyGroups;
import gar.fixtures.TestConfigs;
import gar.ui.views.KeyGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyGroupsTest {
  @Test
  void everydayKeysComeFirstThenTheUsersOwnAndTheMouseLast(@TempDir Path home) throws IOException {
    Config config =
        new TestConfigs()
            .load(
                Files.writeString(
                    home.resolve("init.lua"),
                    "gar.defaults() gar.bind('mod+F9', gar.close, { group = 'Chores' }) gar.bind('mod+F8', gar.close)"))
            .config();
    List<KeyGroup> groups =
        KeyGroups.all(
            Lists.map(config.bindings(), each -> each.resolved(config.settings())),
            config.settings());
    assertThat(groups)
        .extracting(KeyGroup::heading)
        .startsWith("Everyday", "Chores", "Your keys", "Windows")
        .endsWith("In group mode", "Mouse");
    assertThat(groups.get(0).rows())
        .hasSize(11)
        .contains(new KeyGroup.Row("Super + 1 … 0", "Go to a workspace"));
  }
}
