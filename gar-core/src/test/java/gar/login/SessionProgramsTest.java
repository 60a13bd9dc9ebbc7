package gar.login;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Program;
import gar.collect.Lists;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.launch.Launches;
import gar.launch.TestPrograms;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.SavedSession;
import gar.os.ProcFs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SessionProgramsTest {
  private static final int PID = (int) ProcessHandle.current().pid();
  private final TestState gar = new TestState();
  private final TestPrograms login = new TestPrograms(Path.of("/nonexistent"));
  private final WindowOrigins origins = new WindowOrigins(login, Runnable::run);

  private Hints open(Map<String, Object> actions) {
    Hints hints = new TestHints().className("Mail").pid(PID).build();
    gar.open(1 + gar.state().clients().size(), hints, actions, NewWindow.Origin.NEW);
    return hints;
  }

  /** A new {@link WindowOrigins} reads the notes, as one does after a restart. */
  private List<Program> programs() {
    return Lists.map(
        SessionPrograms.startsOf(gar.state(), new WindowOrigins(login, Runnable::run), List.of()),
        SavedSession.Start::program);
  }

  static List<Program> programsOfAConfig() {
    return List.of(
        new Program.Line("mail --new 'a b'"),
        new Program.Words(List.of("mail", "a b")),
        new Program.Entry("mail.desktop", List.of(), ""));
  }

  @ParameterizedTest
  @MethodSource("programsOfAConfig")
  void processIsStartedOnceByWhatTheConfigStartedItWith(Program program) {
    origins.opened(open(Map.of()), program, Launches.Cause.BINDING, true);
    open(Map.of());
    assertThat(programs()).containsExactly(program);
  }

  @ParameterizedTest
  @EnumSource(
      value = Launches.Cause.class,
      names = {"AUTOSTART", "OTHER"})
  void noOtherCommandLineIsReplayed(Launches.Cause cause) {
    origins.opened(open(Map.of()), new Program.Line("mail --purge"), cause, true);
    assertThat(programs()).isEmpty();
  }

  @Test
  void childOfATerminalIsNotTakenForThatTerminal() {
    origins.opened(open(Map.of()), new Program.Line("xterm"), Launches.Cause.BINDING, false);
    assertThat(programs()).isEmpty();
  }

  @Test
  void ruleAllowsTheCommandLineUnlessTheProgramAutostarts() {
    Hints hints = open(Map.of("restore", true));
    assertThat(programs())
        .containsExactly(new Program.Entry("", ProcFs.commandLine(PID), ProcFs.folderOf(PID)));
    origins.opened(hints, new Program.Line("mail"), Launches.Cause.AUTOSTART, false);
    assertThat(programs()).isEmpty();
  }

  @Test
  void eachRunningProcessSavesOneStart() {
    open(Map.of());
    open(Map.of());
    SavedSession.Start mail = new SavedSession.Start(new Program.Line("mail"), "Mail");
    SavedSession.Start editor = new SavedSession.Start(new Program.Line("ed"), "Ed");
    assertThat(SessionPrograms.missing(List.of(mail, editor, mail), gar.state(), origins))
        .containsExactly(editor, mail);
  }

  @Test
  void processThatSeveralStartsShareIsStartedOnceForEachWindow() {
    Program mail = new Program.Line("mail");
    origins.opened(open(Map.of()), new Program.Line("mail --new"), Launches.Cause.BINDING, false);
    origins.opened(open(Map.of()), mail, Launches.Cause.SESSION, true);

    assertThat(programs()).containsExactly(mail, mail);
    assertThat(
            SessionPrograms.missing(
                SessionPrograms.startsOf(gar.state(), origins, List.of()), gar.state(), origins))
        .isEmpty();
  }
}
