package gar.login;

import static org.assertj.core.api.Assertions.assertThat;

import gar.launch.TestPrograms;
import gar.os.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.helpers.NOPLogger;

/** The systemctl here prints the file {@code environment}, and notes what it is asked. */
class LeadershipTest {
  @TempDir Path home;
  private TestPrograms programs;
  private Shell shell;

  @BeforeEach
  void installTools() throws IOException {
    programs = new TestPrograms(home);
    programs.install(
        "systemctl",
        "cd; shift; case $1 in show-environment) cat environment ;; *) echo \"$*\" >>calls ;; esac");
    programs.install(
        "dbus-update-activation-environment", "cd; echo \"bus $* $XDG_CURRENT_DESKTOP\" >>calls");
    shell = programs.shell;
    List.of("XDG_CURRENT_DESKTOP", "GAR_DISPLAY", "XAUTHORITY", "XDG_RUNTIME_DIR")
        .forEach(name -> shell.export(name, null));
    shell.export("DISPLAY", ":7");
    shell.export("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home + "/bus");
  }

  private Leadership start(String systemdsEnvironment) throws IOException {
    if (systemdsEnvironment != null) {
      Files.writeString(home.resolve("environment"), systemdsEnvironment);
    }
    Leadership leadership =
        new Leadership(shell, display -> !display.equals(":9"), NOPLogger.NOP_LOGGER);
    shell.prepare();
    return leadership;
  }

  @Test
  void leaderTellsTheBusAndSystemdAndTakesThatBackAtTheEnd() throws IOException {
    start("").resign();
    assertThat(programs.lines("calls"))
        .containsExactly(
            "bus DISPLAY XDG_CURRENT_DESKTOP gar",
            "import-environment DISPLAY XDG_CURRENT_DESKTOP",
            "--no-block start gar-session.target",
            "--no-block stop gar-session.target",
            "unset-environment DISPLAY XAUTHORITY XDG_CURRENT_DESKTOP");
  }

  @Test
  void withoutSystemdOnlyTheBusIsTold() throws IOException {
    start(null).resign();
    assertThat(programs.lines("calls")).containsExactly("bus DISPLAY XDG_CURRENT_DESKTOP gar");
  }

  @ParameterizedTest
  @CsvSource({
    ", , :7.0, true",
    "gar:GNOME, :7, :9, true",
    "'', , :7, true",
    "XFCE, , :7, false",
    "sugar, , :7, false",
    "gar, :0, :7, false",
    ", , :0, false"
  })
  void garLeadsUnlessThereIsAnotherDesktopGarOrLiveDisplay(
      String desktop, String outerGar, String systemdsDisplay, boolean leads) throws IOException {
    shell.export("XDG_CURRENT_DESKTOP", desktop);
    shell.export("GAR_DISPLAY", outerGar);
    Leadership leadership = start("DISPLAY=" + systemdsDisplay + "\n");
    leadership.resign();
    assertThat(leadership.leads()).isEqualTo(leads);
    assertThat(programs.lines("calls")).hasSize(leads ? 5 : 0);
    assertThat(shell.variable("XDG_CURRENT_DESKTOP"))
        .isEqualTo(leads && (desktop == null || desktop.isEmpty()) ? "gar" : desktop);
  }

  @Test
  void busIsFoundInTheRuntimeFolderAndNeverLaunched() throws IOException {
    Leadership leadership = start(null);
    shell.export("DBUS_SESSION_BUS_ADDRESS", "autolaunch:");
    assertThat(leadership.sessionBus()).isEmpty();
    shell.export("DBUS_SESSION_BUS_ADDRESS", null);
    shell.export("XDG_RUNTIME_DIR", home.toString());
    assertThat(leadership.sessionBus()).isEmpty();
    Files.createFile(home.resolve("bus"));
    assertThat(leadership.sessionBus()).contains("unix:path=" + home + "/bus");
  }
}
