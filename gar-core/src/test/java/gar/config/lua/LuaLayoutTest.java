package gar.config.lua;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestConfigs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LuaLayoutTest {

  private final TestConfigs configs = new TestConfigs();

  @Test
  void functionGetsThePlaceOfItsAreaAndItsWindows(@TempDir Path folder) throws IOException {
    LuaConfig lua =
        configs.load(
            Files.writeString(
                folder.resolve("init.lua"),
                """
        gar.add_layout("own", function(count, area, ratio, windows)
          seen = table.concat({ area.x, area.y, windows[1].id, windows[1].class, windows[1].instance }, " ")
          return 1
        end)"""));
    configs
        .gar
        .withTwoMonitors()
        .dispatch(new Change.SettingsLoaded(lua.config().settings()))
        .play("set gap_outer 5; workspace 6; layout own; open 7");
    assertThat(lua.eval("seen")).isEqualTo("1925 5 7 Class1 instance");
  }

  @Test
  void configsOwnScrollingLayoutTakesThePlaceOfTheBuiltInOne(@TempDir Path folder)
      throws IOException {
    LuaConfig lua =
        configs.load(
            Files.writeString(
                folder.resolve("init.lua"),
                "gar.add_layout('scrolling', function() return { kind = 'column', children = { 1, 2 } } end) gar.set('default_layout', 'scrolling')"));
    configs.gar.dispatch(new Change.Configured(lua.config().settings())).open(1, 2);
    assertThat(configs.gar.place(2)).isEqualTo("0,540 1920x540");
    assertThat(configs.gar.run("layout bsp", "layout scrolling").place(2))
        .isEqualTo("0,540 1920x540");
  }
}
