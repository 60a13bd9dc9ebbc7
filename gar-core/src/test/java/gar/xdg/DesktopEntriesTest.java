package gar.xdg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesktopEntriesTest {
  private static final String HEAD = "[Desktop Entry]\nType=Application\n";

  @TempDir Path home;
  private final Map<String, String> environment = new HashMap<>();
  private final DesktopEntries entries = new DesktopEntries();

  @BeforeEach
  void setUp() {
    environment.putAll(
        Map.of(
            "HOME",
            home.toString(),
            "XDG_DATA_DIRS",
            "relative:" + home + "/a:" + home + "/b",
            "PATH",
            "/bin"));
  }

  private Path write(String file, String text) throws IOException {
    Files.createDirectories(home.resolve(file).getParent());
    return Files.writeString(home.resolve(file), text);
  }

  private List<DesktopEntry> scan() {
    return entries.scan(Desktop.of(environment::get));
  }

  private DesktopEntry only(String keys) throws IOException {
    write("a/applications/x.desktop", HEAD + keys.replace(" / ", "\n"));
    assertThat(scan()).hasSize(1);
    return scan().get(0);
  }

  @Test
  void firstFileWithAnIdCountsEvenIfItHidesTheProgram() throws IOException {
    write(".local/share/applications/kde-one.desktop", HEAD + "Name=mine\nExec=a");
    write("a/applications/kde/one.desktop", HEAD + "Name=system\nExec=a");
    write("a/applications/two.desktop", "[Desktop Entry]\nHidden=true");
    write("b/applications/two.desktop", HEAD + "Name=hidden\nExec=a");
    write("b/applications/deep/three.desktop", HEAD + "Name=Also\nExec=a");
    Files.createSymbolicLink(
        home.resolve("b/applications/deep/loop"), home.resolve("b/applications"));
    Files.createSymbolicLink(
        home.resolve("b/applications/broken.desktop"), home.resolve("nowhere"));
    assertThat(scan())
        .extracting(entry -> entry.id() + " " + entry.main().name())
        .containsExactly("deep-three.desktop Also", "kde-one.desktop mine");
  }

  @Test
  void programThatWasJustInstalledOrChangedIsFound() throws IOException {
    assertThat(scan()).isEmpty();
    assertThat(only("Name=one / Exec=a").main().name()).isEqualTo("one");
    assertThat(only("Name=other / Exec=a").main().name()).isEqualTo("other");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', true",
    "NoDisplay=true, '', false",
    "OnlyShowIn=KDE;, '', false",
    "OnlyShowIn=KDE;gar;, '', true",
    "NotShowIn=gar, '', false",
    "NotShowIn=KDE;, '', true",
    "OnlyShowIn=XFCE; / NotShowIn=gar;, XFCE:gar, true",
    "OnlyShowIn=XFCE; / NotShowIn=gar;, gar:XFCE, false",
    "TryExec=sh, '', true",
    "TryExec=/bin/sh, '', true"
  })
  void entrySaysWhereItIsListed(String keys, String desktop, boolean isListed) throws IOException {
    environment.put("XDG_CURRENT_DESKTOP", desktop);
    assertThat(only("Name=n / Exec=a / " + keys).isListed()).isEqualTo(isListed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name=n",
        "Exec=a",
        "Name=n\nExec=\"open",
        "Name=n\nExec=%U",
        "Name=n\nExec=a\nTryExec=no-such",
        "Name=n\nExec=a\nTryExec=/bin",
        "Name=n\nExec=a\nType=Link",
        "Name=n\nExec=a\nHidden=true",
        "Name=n\nExec=a\0b"
      })
  void entryThatStartsNothingIsPassedOver(String keys) throws IOException {
    write("a/applications/x.desktop", HEAD + keys);
    assertThat(scan()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sr_RS.UTF-8@latin, '', rs-latin",
    "sr_ME@latin, '', latin",
    "sr_ME, '', sr",
    "de_DE.UTF-8, '', plain",
    "de_DE.UTF-8, fr:sr, sr",
    "C, sr, plain"
  })
  void nameIsInTheUsersLanguage(String locale, String preferred, String name) throws IOException {
    environment.putAll(Map.of("LANG", locale, "LANGUAGE", preferred));
    assertThat(
            only("Name[sr]=sr / Name=plain / Name[sr@latin]=latin / Name[sr_RS@latin]=rs-latin / Name[de]= / Exec=a")
                .main()
                .name())
        .isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
      a  b %U %f              → a|b
      "a b" "" c"d e"         → a b||cd e
      a "\\\\$x \\\\\\\\ \\\\" \\\\q" → a|$x \\ " \\q
      sh -c 'a "b" $c; d'     → sh|-c|a "b" $c; d
      a\\\\ b\\sc             → a b|c
      a %i --name=%c 100%% %d → a|--icon|pic|--name=My name|100%
      a $(b) `c` ; | > *     → a|$(b)|`c`|;|||>|*
      """)
  void execIsSplitAsTheSpecificationSays(String line, String words) throws IOException {
    assertThat(String.join("|", only("Name=My\\sname / Icon=pic / Exec=" + line).main().words()))
        .isEqualTo(words);
  }

  @Test
  void actionsAndKeywordsAreRead() throws IOException {
    DesktopEntry entry =
        only(
            "Name=n / GenericName=Editor / Comment=c / Keywords=a\\;b;c; / Icon=i / Exec=/bin/ed %k / Path=/tmp / Terminal=true / Actions=new;bad; / [Desktop Action new] / Name=New / Exec=ed -n / [Desktop Action unlisted] / Name=u / Exec=u");
    assertThat(entry)
        .isEqualTo(
            new DesktopEntry(
                "x.desktop",
                new DesktopEntry.Action(
                    "", "n", "i", List.of("/bin/ed", home + "/a/applications/x.desktop")),
                List.of(new DesktopEntry.Action("new", "New", "i", List.of("ed", "-n"))),
                "Editor",
                List.of("a;b", "c", "Editor", "n", "ed"),
                "/tmp",
                true,
                "",
                "",
                true,
                true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void fileIsReadAsEditorsSaveIt(String charset) throws IOException {
    Files.write(
        write("a/applications/x.desktop", ""),
        "\uFEFF[Desktop Entry] \r\n# Name=no\r\n\r\n  Type = Application \r\nName=Café\r\nExec=a"
            .getBytes(charset));
    assertThat(scan()).extracting(entry -> entry.main().name()).containsExactly("Café");
  }

  @Test
  void hugeFileIsNotRead() throws IOException {
    write("a/applications/x.desktop", HEAD + "Name=n\nExec=a\n" + "#".repeat(KeyFile.MAX_BYTES));
    assertThat(scan()).isEmpty();
  }

  @Test
  void windowsClassLeadsToTheFilesNameBeforeItsStartupClass() throws IOException {
    write("a/applications/client.desktop", HEAD + "Name=a\nExec=a\nStartupWMClass=Emacs");
    write("a/applications/org.gnu.emacs.desktop", HEAD + "Name=b\nExec=a\nStartupWMClass=Other");
    assertThat(
            Stream.of("Emacs", "other", "")
                .map(
                    name ->
                        DesktopEntries.forClass(scan(), name).map(DesktopEntry::id).orElse("none")))
        .containsExactly("org.gnu.emacs.desktop", "org.gnu.emacs.desktop", "none");
  }

  @ParameterizedTest
  @CsvSource({
    "foot --server, foot|--server|-e|top",
    "/usr/bin/gnome-terminal, /usr/bin/gnome-terminal|--|top",
    "'', xterm|-e|top"
  })
  void terminalRunsTheWords(String preferred, String words) throws IOException {
    assertThat(write("bin/xterm", "").toFile().setExecutable(true)).isTrue();
    environment.put("PATH", home + "/bin");
    assertThat(
            String.join(
                "|", Terminals.around(List.of("top"), preferred, Desktop.of(environment::get))))
        .isEqualTo(words);
  }

  @Test
  void missingTerminalIsNamed() {
    environment.remove("PATH");
    assertThatThrownBy(() -> Terminals.around(List.of("top"), "", Desktop.of(environment::get)))
        .hasMessageContaining("set TERMINAL");
  }

  @Test
  void autostartLeavesOutWhatIsSwitchedOffMissingOrForAnotherDesktop() throws IOException {
    environment.putAll(Map.of("XDG_CONFIG_DIRS", home + "/etc", "XDG_CURRENT_DESKTOP", "gar"));
    Map<String, String> keys =
        Map.of(
            "plain",
            "NoDisplay=true",
            "ours",
            "OnlyShowIn=gar;",
            "kde",
            "OnlyShowIn=KDE;",
            "not",
            "NotShowIn=gar;",
            "gone",
            "TryExec=no-such-program",
            "gnome",
            "X-GNOME-Autostart-enabled=false",
            "off",
            "");
    for (String name : keys.keySet()) {
      write(
          "etc/autostart/" + name + ".desktop",
          HEAD + "Name=" + name + "\nExec=sh\n" + keys.get(name));
    }
    write(".config/autostart/off.desktop", "[Desktop Entry]\nHidden=true");
    assertThat(DesktopEntries.autostart(Desktop.of(environment::get)))
        .extracting(DesktopEntry::id)
        .containsExactly("ours.desktop", "plain.desktop");
  }
}
