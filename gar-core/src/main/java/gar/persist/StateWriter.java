package gar.persist;

import gar.api.EnumNames;
import gar.api.JsonValues;
import gar.api.Setting;
import gar.ipc.Json;
import gar.model.Client;
import gar.model.History;
import gar.model.Lists;
import gar.model.PendingInsertion;
import gar.model.SavedLayout;
import gar.model.State;
import gar.model.Tiling;
import gar.model.WindowId;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.view.Queries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A state in the newest format. What applications say of their windows is read from X again. */
final class StateWriter {
  static final String FORMAT = "gar-state";
  static final int VERSION = 1;

  /** Older steps of undo are left out once the newer ones name this many windows. */
  private static final int WINDOWS_OF_HISTORY = 10_000;

  private StateWriter() {}

  static byte[] write(State state, String session) {
    WindowLinks tags = state.links();
    return Json.line(
        JsonValues.object(
            "format",
            FORMAT,
            "version",
            VERSION,
            "login",
            session,
            "deal",
            JsonValues.object(
                "workspaces",
                state.get(Setting.WORKSPACES),
                "monitor_order",
                state.get(Setting.MONITOR_ORDER),
                "assignments",
                pairs(state.settings().assignments(), "workspace", "output")),
            "monitors",
            Lists.map(
                state.screen().monitors(),
                monitor ->
                    JsonValues.object(
                        "outputs",
                        monitor.outputs(),
                        "primary",
                        monitor.primary(),
                        "area",
                        Queries.rect(monitor.area()))),
            "workspaces",
            Lists.map(state.workspaces(), StateWriter::workspace),
            "visited",
            state.visited(),
            "by_age",
            Lists.map(state.byAge(), WindowId::value),
            "mode",
            state.input().mode(),
            "marks",
            pairs(tags.marks(), "name", "window"),
            "scratchpads",
            pairs(tags.scratchpads(), "window", "name"),
            "swallowed",
            pairs(tags.swallowed(), "terminal", "by"),
            "undo",
            steps(state.history().undo()),
            "redo",
            steps(state.history().redo())));
  }

  private static Object workspace(Workspace workspace) {
    PendingInsertion.Preselection chosen = workspace.pending().preselection();
    SavedLayout savedLayout = workspace.pending().savedLayout();
    return JsonValues.object(
        "name",
        workspace.name(),
        "home",
        workspace.preferredOutput(),
        "tiling",
        TreeFormat.write(workspace.tiling(), WindowId::value),
        "preselection",
        chosen == null
            ? null
            : JsonValues.object(
                "window", chosen.window().value(), "side", EnumNames.of(chosen.side())),
        "blueprint",
        savedLayout == null ? null : TreeFormat.write(savedLayout),
        "windows",
        Lists.map(workspace.clients(), StateWriter::client));
  }

  private static Object client(Client client) {
    return JsonValues.object(
        "id",
        client.id().value(),
        "class",
        client.hints().className(),
        "pid",
        client.hints().pid(),
        "flags",
        Lists.map(Lists.filter(List.of(WindowState.values()), client::is), EnumNames::of),
        "placement",
        TreeFormat.write(client.floatGeometry()),
        "used",
        client.focusedAt(),
        "raised",
        client.raisedAt(),
        "actions",
        client.ruleEffects().actions(),
        "rules",
        client.ruleEffects().sources());
  }

  private static Object steps(List<History.Snapshot> steps) {
    Deque<Object> kept = new ArrayDeque<>();
    for (int i = steps.size() - 1, windows = 0; i >= 0 && windows < WINDOWS_OF_HISTORY; i--) {
      List<Object> tilings = new ArrayList<>();
      for (Map.Entry<Integer, Tiling> tiling : steps.get(i).tilings().entrySet()) {
        tilings.add(
            JsonValues.object(
                "workspace",
                tiling.getKey(),
                "tiling",
                TreeFormat.write(tiling.getValue(), WindowId::value)));
        windows += tiling.getValue().windows().size();
      }
      kept.addFirst(
          JsonValues.object(
              "tilings",
              tilings,
              "seats",
              Lists.map(
                  steps.get(i).positions(),
                  position ->
                      JsonValues.object(
                          "window",
                          position.window().value(),
                          "workspace",
                          position.workspace(),
                          "floating",
                          position.floating(),
                          "placement",
                          TreeFormat.write(position.floatGeometry())))));
    }
    return kept;
  }

  private static Object pairs(Map<?, ?> map, String keyName, String valueName) {
    UnaryOperator<Object> plain = part -> part instanceof WindowId id ? id.value() : part;
    List<Object> pairs = new ArrayList<>();
    map.forEach(
        (key, value) ->
            pairs.add(JsonValues.object(keyName, plain.apply(key), valueName, plain.apply(value))));
    return pairs;
  }
}
