package gar.persist;

import gar.api.EnumNames;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.FloatGeometry;
import gar.geometry.Rect;
import gar.ipc.Json;
import gar.model.Client;
import gar.model.FullscreenContainer;
import gar.model.History;
import gar.model.PendingInsertion;
import gar.model.SavedLayout;
import gar.model.Settings;
import gar.model.State;
import gar.model.TilePlace;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.model.WorkspaceRef;
import gar.persist.TreeFormat.TilingRecord;
import gar.tree.ContainerId;
import gar.tree.FocusHistory;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Writes a state in the newest format. */
final class StateWriter {
  /** Older steps of undo are left out once the newer ones name this many windows. */
  private static final int WINDOWS_OF_HISTORY = 10_000;

  private StateWriter() {}

  static byte[] writeHistory(History history, String session) {
    return Json.file(
        new SavedState.HistoryFile(session, steps(history.undo()), steps(history.redo())));
  }

  /**
   * Of the settings, those are saved that differ from the {@code configured} ones. With {@code
   * historyApart}, the steps of undo are left to {@link #writeHistory}.
   */
  static byte[] write(State state, Settings configured, String session, boolean historyApart) {
    WindowLinks links = state.links();
    Map<WindowId, Integer> recency = new HashMap<>();
    state
        .focusHistory()
        .order()
        .forEach(window -> recency.put(window, state.focusHistory().used() - recency.size()));
    Map<String, Integer> containerMarks = marksOn(ContainerId.class, links);
    return Json.file(
        new SavedState(
            SavedState.NEWEST.format(),
            SavedState.NEWEST.version(),
            session,
            changes(state.settings(), configured),
            new SavedState.Assignment(
                state.get(Setting.WORKSPACES),
                state.get(Setting.DYNAMIC_WORKSPACES),
                state.get(Setting.MONITOR_ORDER),
                pairs(
                    state.settings().assignments(),
                    (key, outputs) -> new SavedState.Assigned(key.toPlain(), outputs))),
            Lists.map(
                state.monitors(),
                each ->
                    new SavedState.MonitorRecord(
                        each.outputs(), each.primary(), area(each.area()))),
            Lists.map(state.workspaces(), workspace -> workspace(state, workspace, recency)),
            Lists.map(state.workspaceList().visits(), StateWriter::ref),
            state.workspaceList().lastId(),
            Lists.map(state.byAge(), WindowId::value),
            state.mode(),
            state.input().selected(),
            Lists.map(
                List.copyOf(marksOn(WindowId.class, links).entrySet()),
                mark -> new SavedState.NamedWindow(mark.getKey(), mark.getValue())),
            pairs(links.scratchpads(), (id, name) -> new SavedState.NamedWindow(name, id.value())),
            pairs(links.swallowed(), (id, by) -> new SavedState.Swallowed(id.value(), by.value())),
            containerMarks.isEmpty() ? null : containerMarks,
            historyApart ? List.of() : steps(state.history().undo()),
            historyApart ? List.of() : steps(state.history().redo()),
            historyApart ? true : null));
  }

  private static List<SavedState.SettingRecord> changes(Settings settings, Settings configured) {
    List<SavedState.SettingRecord> changes = new ArrayList<>();
    for (Setting<?> setting :
        Lists.filter(
            Setting.ALL,
            each ->
                settings.isSet(each)
                    && !(settings.get(each).equals(configured.get(each))
                        && (configured.isSet(each) || settings.theme() == configured.theme())))) {
      changes.add(new SavedState.SettingRecord(setting.name(), plain(settings, setting), null));
    }
    for (Settings.WorkspaceValue own :
        Lists.filter(settings.overrides(), each -> !configured.overrides().contains(each))) {
      changes.add(
          new SavedState.SettingRecord(
              own.setting().name(),
              settings.plain(own.setting(), own.workspace()::equals),
              own.workspace().toPlain()));
    }
    return changes;
  }

  private static Map<String, Integer> marksOn(Class<? extends NodeRef> kind, WindowLinks links) {
    Map<String, Integer> ids = new LinkedHashMap<>();
    links
        .marks()
        .forEach(
            (mark, node) -> {
              if (kind.isInstance(node)) {
                ids.put(mark, node.value());
              }
            });
    return ids;
  }

  private static SavedState.Ref ref(WorkspaceRef ref) {
    return new SavedState.Ref(ref.id().value(), ref.name(), ref.output(), ref.temporary());
  }

  private static SavedState.WorkspaceRecord workspace(
      State state, Workspace workspace, Map<WindowId, Integer> recency) {
    FocusHistory focus = workspace.focusHistory();
    FullscreenContainer fullscreen = workspace.fullscreen();
    PendingInsertion.Preselection chosen = workspace.pending().preselection();

    return new SavedState.WorkspaceRecord(
        workspace.id().value(),
        workspace.name(),
        workspace.naming().original(),
        workspace.isListed(),
        workspace.preferredOutput(),
        state.get(Setting.DEFAULT_LAYOUT, workspace),
        TreeFormat.write(workspace.tiling()),
        chosen == null
            ? null
            : new SavedState.Preselection(chosen.window().value(), EnumNames.of(chosen.side())),
        places(workspace.pending().savedLayout()),
        Lists.map(
            workspace.clients(), client -> client(client, recency.getOrDefault(client.id(), 0))),
        focus.order().isEmpty()
            ? null
            : new SavedState.FocusRecord(Lists.map(focus.order(), WindowId::value), focus.used()),
        fullscreen == null
            ? null
            : new SavedState.FullscreenRecord(fullscreen.id().value(), fullscreen.spansMonitors()));
  }

  private static @Nullable TilingRecord places(@Nullable SavedLayout layout) {
    return layout == null ? null : TreeFormat.write(layout.tiling());
  }

  private static SavedState.WindowRecord client(Client client, int recency) {
    return new SavedState.WindowRecord(
        client.id().value(),
        client.hints().className(),
        client.hints().pid(),
        Lists.map(Lists.filter(List.of(WindowState.values()), client::is), EnumNames::of),
        placement(client.floatGeometry()),
        tilePlace(client.tilePlace()),
        recency,
        client.raisedAt(),
        client.urgentAt(),
        client.rules().actions().toPlain(),
        client.rules().sources(),
        client.overrides().byName().isEmpty() ? null : client.overrides().toPlain(),
        area(client.hints().firstGeometry()));
  }

  private static List<SavedState.Step> steps(List<History.Snapshot> steps) {
    int first = steps.size();
    for (int windows = 0; first > 0 && windows < WINDOWS_OF_HISTORY; ) {
      for (History.WorkspaceTiling each : steps.get(--first).tilings()) {
        windows += each.tiling().windows().size();
      }
    }
    return Lists.map(steps.subList(first, steps.size()), StateWriter::step);
  }

  private static SavedState.Step step(History.Snapshot step) {
    return new SavedState.Step(
        Lists.map(
            step.tilings(),
            each ->
                new SavedState.StepTiling(
                    ref(each.workspace()),
                    TreeFormat.write(each.tiling()),
                    places(each.savedLayout()))),
        Lists.map(
            step.positions(),
            at ->
                new SavedState.StepWindow(
                    at.window().value(),
                    ref(at.workspace()),
                    at.floating(),
                    placement(at.floatGeometry()))));
  }

  private static SavedState.@Nullable Placement placement(@Nullable FloatGeometry geometry) {
    return geometry == null
        ? null
        : new SavedState.Placement(area(geometry.rect()), area(geometry.monitor()));
  }

  private static <T> Object plain(Settings settings, Setting<T> setting) {
    return setting.type().toPlain(settings.get(setting));
  }

  private static SavedState.Area area(Rect rect) {
    return new SavedState.Area(rect.x(), rect.y(), rect.width(), rect.height());
  }

  private static SavedState.@Nullable TilePlaceRecord tilePlace(@Nullable TilePlace place) {
    return place == null
        ? null
        : new SavedState.TilePlaceRecord(
            place.container(),
            place.outer(),
            EnumNames.of(place.kind()),
            Lists.map(place.neighbours(), WindowId::value),
            place.index(),
            place.weight(),
            TreeFormat.write(place.width()),
            Lists.map(place.wrappers(), EnumNames::of));
  }

  private static <K, V, R> List<R> pairs(Map<K, V> map, BiFunction<K, V, R> pair) {
    List<R> pairs = new ArrayList<>();
    map.forEach((key, value) -> pairs.add(pair.apply(key, value)));
    return pairs;
  }
}
