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
   * Lists the starts that bring the windows back, but for those that autostart or that gar knows no
   * safe way to start.
   */
  static List<SavedSession.Start> startsOf(
      State state, WindowOrigins origins, List<DesktopEntry> entries) {
    List<SavedSession.Start> starts = new ArrayList<>();
    for (Client client : oneForEachStart(state, origins)) {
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

  /** Leaves out the starts whose windows are open already. */
  static List<SavedSession.Start> missing(
      List<SavedSession.Start> starts, State state, WindowOrigins origins) {
    List<String> open =
        new ArrayList<>(
            Lists.map(oneForEachStart(state, origins), client -> client.hints().className()));
    return Lists.filter(starts, start -> !open.remove(start.className()));
  }

  /**
   * A start makes a process, or a window in a process that several starts share. Windows that name
   * no process count as one for each class.
   */
  private static List<Client> oneForEachStart(State state, WindowOrigins origins) {
    Map<String, Client> first = new LinkedHashMap<>();
    for (Client client : Lists.filter(Lists.map(state.byAge(), state::client), Sessions::keeps)) {
      first.putIfAbsent(
          origins.opensOneAtEachStart(client.hints())
              ? "window " + client.id().value()
              : client.hints().pid() > 0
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
