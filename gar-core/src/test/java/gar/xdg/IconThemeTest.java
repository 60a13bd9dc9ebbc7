package gar.xdg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IconThemeTest {
  private static final String FOLDERS =
      "Directories=16,48,256,any\n[16]\nSize=16\n[48]\nSize=48\nType=Fixed\n[256]\nSize=256\n[any]\nSize=16\nMinSize=8\nMaxSize=64\nType=Scalable\n";

  @TempDir Path home;

  private Desktop desktop() {
    return Desktop.of(
        Map.of(
                "HOME",
                home.toString(),
                "XDG_DATA_DIRS",
                home + "/usr",
                "XDG_CONFIG_DIRS",
                home + "/etc")
            ::get);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(home.resolve(file).getParent());
    Files.writeString(home.resolve(file), text);
  }

  @ParameterizedTest
  @CsvSource({
    "a, 48, usr/icons/own/48/a.png usr/icons/own/16/a.png",
        "a, 40, usr/icons/own/any/a.svg usr/icons/own/48/a.png",
        "a, 100, usr/icons/own/256/a.png usr/icons/own/48/a.png",
    "a, 18, usr/icons/own/16/a.png usr/icons/own/48/a.png",
        "a, 300, usr/icons/own/256/a.png usr/icons/own/48/a.png",
        "a, 48, usr/icons/own/16/a.png usr/icons/parent/48/a.png",
    "a, 48, usr/icons/parent/16/a.png usr/icons/hicolor/48/a.png",
        "a, 48, .local/share/icons/hicolor/48/a.png usr/icons/hicolor/48/a.png usr/pixmaps/a.png",
        "a.png, 48, usr/pixmaps/a.xpm"
  })
  void firstOfTheseFilesIsChosen(String name, int size, String files) throws IOException {
    write("usr/icons/own/index.theme", "[Icon Theme]\nInherits=hicolor,missing,parent\n" + FOLDERS);
    write("usr/icons/parent/index.theme", "[Icon Theme]\nInherits=own\n" + FOLDERS);
    write("usr/icons/hicolor/index.theme", "[Icon Theme]\n" + FOLDERS);
    for (String file : files.split(" ", -1)) {
      write(file, "");
    }
    assertThat(new IconTheme("own", size, desktop()).find(name))
        .contains(home.resolve(files.split(" ", -1)[0]));
  }

  @Test
  void onlyAnAbsolutePathLeadsOutOfTheThemes() throws IOException {
    write("usr/secret.png", "");
    write("usr/pixmaps/other.png", "");
    IconTheme theme = new IconTheme("none", 48, desktop());
    assertThat(theme.find("../secret")).isEmpty();
    assertThat(theme.find(home + "/usr/secret.png")).isPresent();
  }

  @Test
  void usersThemeIsThatOfGtk() throws IOException {
    write("etc/gtk-3.0/settings.ini", "[Settings]\ngtk-icon-theme-name=System");
    write(".config/gtk-4.0/settings.ini", "[Settings]\ngtk-icon-theme-name = \"Papirus\"");
    assertThat(IconTheme.usersChoice(desktop())).isEqualTo("Papirus");
  }
}
