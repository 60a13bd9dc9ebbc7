package gar.login;

import gar.api.Program;
import gar.api.RuleAction;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.Hints;
import gar.model.SavedSession;
import gar.model.State;
import gar.ops.workspace.Sessions;
import gar.os.ProcFs;
import gar.xdg.DesktopEntries;
import gar.xdg.DesktopEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides how the programs of a session are started again. */
final class SessionPrograms {
  private SessionPrograms() {}

  /**
   * Lists one start for each process that has a window, unless it autostarts or gar knows no safe
   * way to start it.
   */
  static List<SavedSession.Start> startsOf(
      State state, WindowOrigins origins, List<DesktopEntry> entries) {
    List<SavedSession.Start> starts = new ArrayList<>();
    for (Client client : oneForEachProcess(state)) {
      Hints hints = client.hints();
      if (!origins.autostarts(hints)) {
        ownCommandLine(client)
            .or(() -> origins.programOf(hints))
            .or(
                () ->
                    DesktopEntries.forClass(entries, hints.className())
                        .or(() -> DesktopEntries.forClass(entries, hints.instance()))
                        .map(entry -> new Program.Entry(entry.id(), List.of(), "")))
            .ifPresent(program -> starts.add(new SavedSession.Start(program, hints.className())));
      }
    }
    return starts;
  }

  /** Leaves out one start for each process that has a window of that class already. */
  static List<SavedSession.Start> missing(List<SavedSession.Start> starts, State state) {
    List<String> open =
        new ArrayList<>(Lists.map(oneForEachProcess(state), client -> client.hints().className()));
    return Lists.filter(starts, start -> !open.remove(start.className()));
  }

  /** Windows that name no process count as one for each class. */
  private static List<Client> oneForEachProcess(State state) {
    Map<String, Client> first = new LinkedHashMap<>();
    for (Client client : Lists.filter(Lists.map(state.byAge(), state::client), Sessions::keeps)) {
      first.putIfAbsent(
          client.hints().pid() > 0
              ? "process " + client.hints().pid()
              : "class " + client.hints().className(),
          client);
    }
    return List.copyOf(first.values());
  }

  private static Optional<Program> ownCommandLine(Client client) {
    int pid = client.hints().pid();
    List<String> words =
        pid > 0 && client.rules().get(RuleAction.RESTORE, false)
            ? ProcFs.commandLine(pid)
            : List.of();
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(new Program.Entry("", words, ProcFs.folderOf(pid)));
  }
}
