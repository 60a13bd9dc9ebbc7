package gar.launch;

import static org.assertj.core.api.Assertions.assertThat;

import gar.config.Config;
import gar.fixtures.TestConfigs;
import gar.menu.RecentChoices;
import gar.xdg.DesktopEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.helpers.NOPLogger;

class LauncherItemsTest {
  @TempDir Path folder;

  private static DesktopEntry entry(String name, boolean isListed) {
    return new DesktopEntry(
        name + ".desktop",
        new DesktopEntry.Action("", name, "", List.of(name)),
        List.of(new DesktopEntry.Action("new", "New", "", List.of(name, "-n"))),
        "Editor",
        List.of(),
        "",
        false,
        "",
        "",
        isListed,
        true);
  }

  @Test
  void programsComeFirstThenWindowsThenPowerThenDescribedBindings() throws IOException {
    TestConfigs configs = new TestConfigs();
    Config config =
        configs
            .load(
                Files.writeString(
                    folder.resolve("init.lua"),
                    """
        gar.bind('super+a', gar.workspace(3), { description = 'Go' })
        gar.bind('super+b', gar.close)
        gar.bind('super+c', function() end)
        gar.bind('super+d', gar.close, { description = 'Not here', window = { class = 'Other' } })
        gar.bind('e', gar.close, { description = 'Shut', mode = 'm' })
        """))
            .config();
    List<List<String>> started = new ArrayList<>();
    LauncherItems items =
        new LauncherItems(
            List.of(entry("ed", true), entry("quiet", false)),
            configs.gar.open(1, 2).state(),
            config.bindings(),
            (entry, action) -> started.add(action.words()));
    assertThat(items.choices())
        .extracting(choice -> choice.text() + "|" + choice.detail())
        .containsExactly(
            "ed|Editor",
            "ed: New|",
            "title 2|Window on 1",
            "title 1|Window on 1",
            "Lock|Power menu",
            "Suspend|Power menu",
            "Log out|Power menu",
            "Restart|Power menu",
            "Shut down|Power menu",
            "Go|Super + A",
            "Shut|E in m mode");
    Stream.of(0, 1, 2, 3, 9)
        .map(items.choices()::get)
        .forEach(choice -> configs.run(items.actionOf(choice).orElseThrow()));
    assertThat(started).containsExactly(List.of("ed"), List.of("ed", "-n"));
    assertThat(configs.gar.state().current().name()).isEqualTo("3");
    assertThat(configs.gar.run("workspace 1").focus()).isEqualTo(1);
  }

  @Test
  void historyKeepsAllButWindows() throws IOException {
    LauncherHistory history = new LauncherHistory(folder.resolve("history"), NOPLogger.NOP_LOGGER);
    assertThat(history.read()).isEqualTo(RecentChoices.NONE);
    history.write(
        new RecentChoices(List.of("a.desktop", "window 7", "two\nlines.desktop", "key Super + A")));
    assertThat(Files.readString(history.file()))
        .isEqualTo("gar-launcher 1\na.desktop\nkey Super + A\n");
    assertThat(history.read().keys()).containsExactly("a.desktop", "key Super + A");
    Files.writeString(history.file(), "gar-launcher 9\na.desktop");
    assertThat(history.read()).isEqualTo(RecentChoices.NONE);
  }

  @Test
  void keysThatDoTheSameShareALineAndTheScratchpadIsListed() throws IOException {
    TestConfigs configs = new TestConfigs();
    Config config =
        configs
            .load(
                Files.writeString(
                    folder.resolve("init.lua"),
                    """
      gar.bind('super+h', gar.focus('left'), { description = 'Focus' })
      gar.bind('super+Left', gar.focus('left'), { description = 'Focus' })
      gar.bind('super+l', gar.focus('right'), { description = 'Focus' })
      gar.bind('super+d', gar.launcher, { description = 'Find' })
      """))
            .config();
    LauncherItems items =
        new LauncherItems(
            List.of(),
            configs.gar.play("open 1; scratchpad_move").state(),
            config.bindings(),
            (entry, action) -> {});
    assertThat(items.choices())
        .extracting(choice -> choice.text() + "|" + choice.detail())
        .containsExactly(
            "title 1|Window in the scratchpad",
            "Lock|Power menu",
            "Suspend|Power menu",
            "Log out|Power menu",
            "Restart|Power menu",
            "Shut down|Power menu",
            "Focus: left|Super + H",
            "Focus: right|Super + L");
  }
}
