package gar.login;

import gar.api.CommandException;
import gar.api.Program;
import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Change;
import gar.command.Store;
import gar.launch.Applications;
import gar.launch.Launches;
import gar.launch.ProgramSpawner;
import gar.launch.WatchedPrograms;
import gar.model.SavedSession;
import gar.model.State;
import gar.model.WorkspaceRef;
import gar.ops.workspace.Sessions;
import gar.os.TaskQueue;
import gar.persist.SessionFile;
import gar.xdg.DesktopEntry;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Saves the session, and brings it back. For the event loop's thread. */
public final class SessionKeeper {
  /** After this long, a window is no longer taken for one of the session's. */
  private static final long WAIT_MILLIS = 60_000;

  private final Store store;
  private final SessionFile file;
  private final Applications applications;
  private final ProgramSpawner spawner;
  private final WindowOrigins origins;
  private final WatchedPrograms programs;
  private final TaskQueue taskQueue;
  private @Nullable AwaitedWindows awaited;

  public SessionKeeper(
      Store store,
      SessionFile file,
      Applications applications,
      ProgramSpawner spawner,
      WatchedPrograms programs,
      TaskQueue taskQueue) {
    this.store = store;
    this.file = file;
    this.applications = applications;
    this.spawner = spawner;
    this.programs = programs;
    this.taskQueue = taskQueue;
    this.origins = new WindowOrigins(programs.login(), taskQueue);
    spawner.launches.setListener(origins);
  }

  /**
   * Saves the session as it is now, once the desktop entries are read. It runs {@code then} even if
   * that fails.
   */
  public void save(Runnable then) {
    State state = store.state();
    applications.scan(
        entries -> {
          reporting(
              "The session was not saved",
              () ->
                  file.write(
                      new SavedSession(
                          Sessions.desksOf(state),
                          SessionPrograms.startsOf(state, origins, entries))));
          then.run();
        });
  }

  /**
   * Does what {@code session_restore} says, at the start of a login. The file is read off the event
   * loop.
   */
  public void atLogin(Prompts prompts) {
    Setting.SessionRestore wanted = store.state().get(Setting.SESSION_RESTORE);
    if (wanted == Setting.SessionRestore.NEVER) {
      return;
    }
    spawner.beforeFurtherPrograms(
        () ->
            reporting(
                "The saved session is damaged",
                () ->
                    file.read()
                        .filter(session -> !session.starts().isEmpty())
                        .ifPresent(
                            session ->
                                taskQueue.execute(
                                    () -> {
                                      if (wanted == Setting.SessionRestore.ALWAYS) {
                                        restore(session);
                                      } else {
                                        offer(session, prompts);
                                      }
                                    }))));
  }

  public void restore() {
    restore(
        file.read()
            .orElseThrow(
                () ->
                    new CommandException(
                        "No session has been saved; logout and save_session do that")));
  }

  /** Gives the windows of the session that is coming back, if one is. */
  public Optional<AwaitedWindows> awaited() {
    return Optional.ofNullable(awaited);
  }

  private void offer(SavedSession session, Prompts prompts) {
    int count = session.starts().size();
    prompts.confirm(
        "Restore the last session, with its "
            + (count == 1 ? "program" : count + " programs")
            + "?",
        () -> restore(session),
        () ->
            prompts.tell("To restore it later, run garctl restore-session", Prompts.ADVICE_MILLIS));
  }

  private void restore(SavedSession session) {
    store.dispatch(new Change.SessionBegun(session.desks()));
    AwaitedWindows these = new AwaitedWindows(session.desks(), store.state());
    awaited = these;
    taskQueue.after(
        WAIT_MILLIS,
        () -> {
          if (awaited == these) {
            awaited = null;
            store.dispatch(new Change.SessionEnded(session.desks()));
          }
        });
    applications.scan(
        entries ->
            spawner.startingAs(Launches.Cause.SESSION, () -> start(session.starts(), entries)));
  }

  /**
   * A program is not started while it is on its way already, nor while it runs with no window, as
   * it may in the tray.
   */
  private void start(List<SavedSession.Start> saved, List<DesktopEntry> entries) {
    Map<Program, Integer> wanted = new LinkedHashMap<>();
    Set<Program> withWindows = new HashSet<>();
    for (SavedSession.Start start : SessionPrograms.missing(saved, store.state(), origins)) {
      reporting(
          "A program of the saved session was not started",
          () -> {
            Program program = resolved(start.program(), entries);
            wanted.merge(program, 1, Integer::sum);
            if (Lists.any(
                store.state().clients(),
                client -> client.hints().className().equals(start.className()))) {
              withWindows.add(program);
            }
          });
    }
    WorkspaceRef here = store.state().current().ref();
    wanted.forEach(
        (program, count) -> {
          int onTheirWay = spawner.launches.countOnTheirWay(program);
          for (int i = onTheirWay; i < count; i++) {
            if (count == 1 && !withWindows.contains(program)) {
              spawner.startUnlessRunning(program, here);
            } else {
              spawner.start(program, false, here);
            }
          }
        });
  }

  private Program resolved(Program program, List<DesktopEntry> entries) {
    if (!(program instanceof Program.Entry saved) || saved.id().isEmpty()) {
      return program;
    }
    DesktopEntry entry =
        Lists.first(entries, each -> each.id().equals(saved.id()))
            .orElseThrow(() -> new CommandException(saved.id() + " is no longer installed"));
    return applications.programOf(entry, entry.main());
  }

  private void reporting(String heading, Runnable work) {
    try {
      work.run();
    } catch (CommandException failure) {
      programs.problems().show(heading, failure.reason());
    }
  }
}
