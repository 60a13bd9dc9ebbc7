package gar.store;

import gar.catalogue.Plain;
import gar.catalogue.Setting;
import gar.catalogue.Words;
import gar.control.Views;
import gar.ipc.Json;
import gar.model.Blueprint;
import gar.model.Client;
import gar.model.Flag;
import gar.model.History;
import gar.model.Lists;
import gar.model.Plan;
import gar.model.State;
import gar.model.Tags;
import gar.model.Tiling;
import gar.model.WindowId;
import gar.model.Workspace;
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

  static byte[] write(State state, String login) {
    Tags tags = state.tags();
    return Json.line(
        Plain.object(
            "format",
            FORMAT,
            "version",
            VERSION,
            "login",
            login,
            "deal",
            Plain.object(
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
                    Plain.object(
                        "outputs",
                        monitor.outputs(),
                        "primary",
                        monitor.primary(),
                        "area",
                        Views.rect(monitor.area()))),
            "workspaces",
            Lists.map(state.workspaces(), StateWriter::workspace),
            "visited",
            state.visited(),
            "by_age",
            Lists.map(state.byAge(), WindowId::value),
            "mode",
            state.keys().mode(),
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
    Plan.Preselection chosen = workspace.plan().preselection();
    Blueprint blueprint = workspace.plan().blueprint();
    return Plain.object(
        "name",
        workspace.name(),
        "home",
        workspace.home(),
        "tiling",
        Shapes.write(workspace.tiling(), WindowId::value),
        "preselection",
        chosen == null
            ? null
            : Plain.object("window", chosen.window().value(), "side", Words.of(chosen.side())),
        "blueprint",
        blueprint == null ? null : Shapes.write(blueprint),
        "windows",
        Lists.map(workspace.clients(), StateWriter::client));
  }

  private static Object client(Client client) {
    return Plain.object(
        "id",
        client.id().value(),
        "class",
        client.hints().className(),
        "pid",
        client.hints().pid(),
        "flags",
        Lists.map(Lists.filter(List.of(Flag.values()), client::is), Words::of),
        "placement",
        Shapes.write(client.placement()),
        "used",
        client.used(),
        "raised",
        client.raised(),
        "actions",
        client.verdict().actions(),
        "rules",
        client.verdict().sources());
  }

  private static Object steps(List<History.Snapshot> steps) {
    Deque<Object> kept = new ArrayDeque<>();
    for (int i = steps.size() - 1, windows = 0; i >= 0 && windows < WINDOWS_OF_HISTORY; i--) {
      List<Object> tilings = new ArrayList<>();
      for (Map.Entry<Integer, Tiling> tiling : steps.get(i).tilings().entrySet()) {
        tilings.add(
            Plain.object(
                "workspace",
                tiling.getKey(),
                "tiling",
                Shapes.write(tiling.getValue(), WindowId::value)));
        windows += tiling.getValue().windows().size();
      }
      kept.addFirst(
          Plain.object(
              "tilings",
              tilings,
              "seats",
              Lists.map(
                  steps.get(i).seats(),
                  seat ->
                      Plain.object(
                          "window",
                          seat.window().value(),
                          "workspace",
                          seat.workspace(),
                          "floating",
                          seat.floating(),
                          "placement",
                          Shapes.write(seat.placement())))));
    }
    return kept;
  }

  private static Object pairs(Map<?, ?> map, String keyName, String valueName) {
    UnaryOperator<Object> plain = part -> part instanceof WindowId id ? id.value() : part;
    List<Object> pairs = new ArrayList<>();
    map.forEach(
        (key, value) ->
            pairs.add(Plain.object(keyName, plain.apply(key), valueName, plain.apply(value))));
    return pairs;
  }
}
