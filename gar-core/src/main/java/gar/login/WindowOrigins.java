package gar.login;

import gar.api.Program;
import gar.collect.Lists;
import gar.launch.Launches;
import gar.launch.Login;
import gar.model.Hints;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;

/**
 * Remembers how the process of each window was started, in the notes of the login, so that a
 * restart of gar forgets nothing.
 */
public final class WindowOrigins implements Launches.Listener {
  /** A note is a shell's comment, so that it is never taken for a command that was started. */
  private static final String PREFIX = "#window ";

  private static final String SEPARATOR = "\u001f";
  private static final String AUTOSTART = "autostart";
  private static final String ENTRY = "entry";
  private static final String LINE = "line";
  private static final String WORDS = "words";

  /** A program has had a process that ran already open its window, as xfce4-terminal does. */
  private static final String HANDED_OVER = "handed over";

  private final Login login;
  private final Executor later;

  /** Notes are written {@code later}, so that a window does not wait for them. */
  public WindowOrigins(Login login, Executor later) {
    this.login = login;
    this.later = later;
  }

  @Override
  public void opened(Hints window, Program program, Launches.Cause cause, boolean isOwn) {
    if (window.pid() == 0) {
      return;
    }
    if (cause == Launches.Cause.AUTOSTART) {
      // What the user starts from a bar or a terminal that autostarts does not itself autostart.
      if (isOwn
          || program
              .toString()
              .toLowerCase(Locale.ROOT)
              .contains(window.className().toLowerCase(Locale.ROOT))) {
        note(window, List.of(AUTOSTART));
      }
    } else if (program instanceof Program.Entry entry
        ? !entry.id().isEmpty()
        : cause != Launches.Cause.OTHER) {
      note(window, isOwn ? fieldsOf(program) : List.of(HANDED_OVER));
    }
  }

  boolean autostarts(Hints window) {
    return notesOf(window).contains(List.of(AUTOSTART));
  }

  /**
   * Says whether a window's process has opened a further window when its program was started again.
   */
  boolean opensOneAtEachStart(Hints window) {
    return programOf(window).isPresent() && notesOf(window).contains(List.of(HANDED_OVER));
  }

  /** Finds the desktop entry or the config's command that has started a window's process. */
  Optional<Program> programOf(Hints window) {
    return Lists.first(notesOf(window), note -> note.size() > 1).map(WindowOrigins::programIn);
  }

  private static List<String> fieldsOf(Program program) {
    if (program instanceof Program.Entry entry) {
      return List.of(ENTRY, entry.id());
    }
    return program instanceof Program.Words list
        ? Lists.inserting(list.words(), 0, WORDS)
        : List.of(LINE, program.toString());
  }

  private static Program programIn(List<String> fields) {
    return switch (fields.get(0)) {
      case ENTRY -> new Program.Entry(fields.get(1), List.of(), "");
      case WORDS -> new Program.Words(fields.subList(1, fields.size()));
      default -> new Program.Line(fields.get(1));
    };
  }

  private void note(Hints window, List<String> fields) {
    if (Lists.any(Lists.with(fields, window.className()), field -> field.contains(SEPARATOR))) {
      return;
    }
    later.execute(
        () -> {
          Lists.filter(login.started(), WindowOrigins::isOfEndedProcess)
              .forEach(login::forgetStarted);
          login.noteStarted(keyOf(window) + String.join(SEPARATOR, fields));
        });
  }

  private List<List<String>> notesOf(Hints window) {
    String key = keyOf(window);
    return Lists.map(
        Lists.filter(login.started(), note -> note.startsWith(key)),
        note -> List.of(note.substring(key.length()).split(SEPARATOR, -1)));
  }

  /** The class is part of it, because the kernel uses a process's id again. */
  private static String keyOf(Hints window) {
    return PREFIX + window.pid() + SEPARATOR + window.className() + SEPARATOR;
  }

  private static boolean isOfEndedProcess(String note) {
    return note.startsWith(PREFIX)
        && note.contains(SEPARATOR)
        && !new File("/proc", note.substring(PREFIX.length(), note.indexOf(SEPARATOR))).exists();
  }
}
