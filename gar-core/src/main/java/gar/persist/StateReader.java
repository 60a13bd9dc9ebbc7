package gar.persist;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.ValueType;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.ipc.Json;
import gar.model.ActionValues;
import gar.model.Client;
import gar.model.FullscreenContainer;
import gar.model.Hints;
import gar.model.History;
import gar.model.InputState;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.PendingInsertion;
import gar.model.RuleEffects;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.State;
import gar.model.TilePlace;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.Workspace;
import gar.model.WorkspaceId;
import gar.model.WorkspaceList;
import gar.model.WorkspaceName;
import gar.ops.membership.TilingRestore;
import gar.ops.window.Manage;
import gar.ops.workspace.WorkspaceAssignment;
import gar.tree.ContainerId;
import gar.tree.FocusHistory;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a saved state, and brings it up to date with the present windows, monitors and config. */
final class StateReader {
  private static final ValueType<WindowState> WINDOW_STATE = ValueType.oneOf(WindowState.values());
  private static final ValueType<Integer> INDEX = ValueType.integer(0, Integer.MAX_VALUE);
  private static final ValueType<Double> STAMP = ValueType.number(0, 1e15);

  private final SavedState saved;
  private final Map<WindowId, Hints> live = new HashMap<>();
  private final Set<WindowId> known = new LinkedHashSet<>();
  private final List<WindowId> gone = new ArrayList<>();

  private StateReader(SavedState saved, List<NewWindow> windows) {
    this.saved = saved;
    windows.forEach(window -> live.put(window.client().id(), window.client().hints()));
  }

  /**
   * The saved state less the windows that have closed.
   *
   * @param history reads the file beside it, if it has its steps of undo there
   * @param now with the config's settings, and no windows yet
   * @param fallback whether that config only stands in for the user's, whose workspaces then stay
   */
  static State read(
      byte[] json,
      Supplier<byte[]> history,
      String session,
      State now,
      List<NewWindow> windows,
      boolean fallback) {
    SavedState saved =
        TreeFormat.versionOf(json, SavedState.NEWEST) == 1
            ? Version1.upgradeState(json)
            : Json.read(json, SavedState.class);
    if (!saved.login().equals(session)) {
      throw new CommandException("it is from another login");
    }
    History steps =
        saved.historyApart() == null
            ? PartsReader.history(saved.undo(), saved.redo())
            : DeferredHistory.of(history, session);
    return new StateReader(saved, windows).read(now, steps, fallback);
  }

  private State read(State now, History history, boolean fallback) {
    List<Workspace> workspaces = Lists.map(saved.workspaces(), this::workspace);
    List<Monitor> monitors =
        Lists.map(
            saved.monitors(),
            each ->
                new Monitor(
                    Setting.WORKSPACES.type().parse("outputs", each.outputs()),
                    each.primary(),
                    PartsReader.rect(each.area())));
    if (workspaces.isEmpty()
        || monitors.isEmpty()
        || monitors.stream().anyMatch(each -> each.outputs().isEmpty())
        || Set.copyOf(Lists.map(workspaces, Workspace::name)).size() < workspaces.size()
        || Set.copyOf(Lists.map(workspaces, Workspace::id)).size() < workspaces.size()) {
      throw new CommandException("it has no monitor, no workspace, or one workspace twice");
    }
    Screen screen = now.screen();
    State state =
        new State(
            withSavedLayouts(withSavedAssignment(Settings.DEFAULTS)),
            new Screen(screen.root(), screen.scale(), monitors, screen.docks()),
            new WorkspaceList(
                    List.of(),
                    Map.of(),
                    Lists.map(saved.visits(), PartsReader::ref),
                    TreeFormat.ID.parse("last_id", saved.lastId()))
                .withAll(workspaces),
            ordered(Lists.map(saved.byAge(), WindowId::new), known),
            byStamps(saved.workspaces().stream().flatMap(each -> each.windows().stream()).toList())
                .usedOnly(),
            links(),
            history,
            InputState.INITIAL.withMode(saved.mode()).withSelected(saved.selected()));
    for (Workspace workspace : workspaces) {
      state = state.with(TilingRestore.apply(state, workspace, workspace.tiling()));
    }
    state =
        WorkspaceAssignment.applyOutputs(state, screen.root(), screen.scale(), screen.outputs());
    state =
        WorkspaceAssignment.applySettings(
            state,
            withSavedChanges(fallback ? withSavedAssignment(now.settings()) : now.settings()));
    for (WindowId window : gone) {
      state = Manage.unmanage(state, window);
    }
    return state;
  }

  /** The settings that workspaces were assigned by, so that a change since is noticed. */
  private Settings withSavedAssignment(Settings base) {
    Settings settings =
        base.with(Setting.WORKSPACES, saved.assignment().workspaces())
            .with(Setting.DYNAMIC_WORKSPACES, saved.assignment().dynamicWorkspaces())
            .with(Setting.MONITOR_ORDER, saved.assignment().monitorOrder());
    for (SavedState.Assigned pair : saved.assignment().assignments()) {
      settings =
          settings.assign(ValueType.WORKSPACE.parse("workspace", pair.workspace()), pair.outputs());
    }
    return settings;
  }

  /** The layouts that workspaces had by default, for the same reason. */
  private Settings withSavedLayouts(Settings base) {
    Settings settings = base;
    for (SavedState.WorkspaceRecord each : saved.workspaces()) {
      settings =
          settings.with(
              Setting.DEFAULT_LAYOUT, each.defaultLayout(), new WorkspaceKey.Named(each.name()));
    }
    return settings;
  }

  private Settings withSavedChanges(Settings base) {
    Settings settings = base;
    for (SavedState.SettingRecord change : saved.settings()) {
      Setting<?> setting = Setting.named(change.key());
      settings =
          change.workspace() == null
              ? settings.with(setting, change.value())
              : settings.with(
                  setting,
                  change.value(),
                  ValueType.WORKSPACE.parse("workspace", change.workspace()));
    }
    return settings;
  }

  private Workspace workspace(SavedState.WorkspaceRecord workspace) {
    SavedState.Preselection chosen = workspace.preselection();
    SavedState.FullscreenRecord fullscreen = workspace.fullscreen();
    PendingInsertion pending =
        new PendingInsertion(
            chosen == null
                ? null
                : new PendingInsertion.Preselection(
                    new WindowId(chosen.window()),
                    Parameter.DIRECTION.type().parse("side", chosen.side())),
            PartsReader.places(workspace.savedLayout()));
    return new Workspace(
        new WorkspaceId(TreeFormat.ID.parse("uid", workspace.uid())),
        new WorkspaceName(workspace.name(), workspace.originalName(), workspace.listed()),
        workspace.output(),
        Lists.map(workspace.windows(), this::client),
        focusHistory(workspace),
        TreeFormat.readTiling(workspace.tiling()),
        pending,
        fullscreen == null
            ? null
            : new FullscreenContainer(
                new ContainerId(fullscreen.container()), fullscreen.spansMonitors()));
  }

  private static FocusHistory focusHistory(SavedState.WorkspaceRecord workspace) {
    FocusHistory stamped = byStamps(workspace.windows());
    SavedState.FocusRecord saved = workspace.focus();
    return saved == null
        ? stamped
        : new FocusHistory(
            ordered(Lists.map(saved.order(), WindowId::new), stamped.order()),
            ValueType.integer(0, stamped.order().size()).parse("used", saved.used()));
  }

  /**
   * Orders windows by their stamps. Of two with the same stamp, the one that came later is the
   * first.
   */
  private static FocusHistory byStamps(List<SavedState.WindowRecord> windows) {
    List<SavedState.WindowRecord> sorted = new ArrayList<>(windows);
    sorted.sort(Comparator.comparingLong(SavedState.WindowRecord::used));
    Collections.reverse(sorted);
    return new FocusHistory(
        Lists.map(sorted, window -> new WindowId(window.id())),
        Lists.filter(windows, window -> window.used() > 0).size());
  }

  /** X reuses ids, so a window must also have the class and the process that it had. */
  private Client client(SavedState.WindowRecord window) {
    WindowId id = new WindowId(window.id());
    if (!known.add(id)) {
      throw new CommandException("it has window " + id + " twice");
    }
    String className = window.className();
    Hints hints = live.get(id);
    if (hints == null
        || (!className.isEmpty()
            && (!hints.className().equals(className) || hints.pid() != window.pid()))) {
      gone.add(id);
      hints = Hints.ofClass(className);
    }
    hints =
        window.firstGeometry() == null
            ? hints
            : hints.withFirstGeometry(PartsReader.rect(window.firstGeometry()));
    WindowStates states = WindowStates.NONE;
    for (String flag : window.flags()) {
      states = states.with(WINDOW_STATE.parse("flags", flag), true);
    }
    return new Client(
        id,
        hints,
        new RuleEffects(ActionValues.parse(window.actions()), List.copyOf(window.rules())),
        ActionValues.parse(requireNonNullElse(window.overrides(), Map.of())),
        states,
        PartsReader.floatGeometry(window.placement(), states.has(WindowState.FLOATING)),
        tilePlace(window.tilePlace()),
        STAMP.parse("raised", window.raised()).longValue(),
        STAMP.parse("urgent", window.urgent()).longValue());
  }

  private WindowLinks links() {
    WindowLinks links = WindowLinks.NONE;
    for (Map.Entry<String, ?> mark :
        requireNonNullElse(saved.containerMarks(), Map.<String, Integer>of()).entrySet()) {
      links =
          links.withMark(
              mark.getKey(), new ContainerId(TreeFormat.ID.parse("a container", mark.getValue())));
    }
    for (SavedState.NamedWindow mark : saved.marks()) {
      links = links.withMark(mark.name(), window(mark.window()));
    }
    for (SavedState.NamedWindow member : saved.scratchpads()) {
      links = links.withScratchpad(window(member.window()), member.name());
    }
    for (SavedState.Swallowed pair : saved.swallowed()) {
      links = links.withSwallowed(window(pair.terminal()), window(pair.by()));
    }
    return links;
  }

  private WindowId window(int id) {
    if (!known.contains(new WindowId(id))) {
      throw new CommandException("it names window " + id + ", which is on no workspace");
    }
    return new WindowId(id);
  }

  private static @Nullable TilePlace tilePlace(SavedState.@Nullable TilePlaceRecord place) {
    if (place == null) {
      return null;
    }
    return new TilePlace(
        place.container(),
        place.outer(),
        TreeFormat.KIND.parse("kind", place.kind()),
        Lists.map(place.neighbours(), WindowId::new),
        INDEX.parse("index", place.index()),
        ValueType.number(0, 1).parse("weight", place.weight()),
        TreeFormat.read(place.width()),
        Lists.map(place.wrappers(), each -> TreeFormat.KIND.parse("wrappers", each)));
  }

  /** All of some things, in a saved order as far as that goes. */
  private static <T> List<T> ordered(List<T> saved, Collection<T> all) {
    Set<T> order = new LinkedHashSet<>(saved);
    order.retainAll(new HashSet<>(all));
    order.addAll(all);
    return List.copyOf(order);
  }
}
