package gar.persist;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.api.ValueType;
import gar.model.Client;
import gar.model.Hints;
import gar.model.History;
import gar.model.InputState;
import gar.model.Lists;
import gar.model.Monitor;
import gar.model.PendingInsertion;
import gar.model.RuleEffects;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.SizeHints;
import gar.model.State;
import gar.model.Tiling;
import gar.model.WindowId;
import gar.model.WindowLinks;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.WindowType;
import gar.model.Workspace;
import gar.ops.Insertion;
import gar.ops.Manage;
import gar.ops.NewWindow;
import gar.ops.WorkspaceAssignment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads a saved desk, and brings it up to date with the windows, monitors and config of now. */
final class StateReader {
  private static final ValueType<WindowState> FLAG = ValueType.oneOf(WindowState.values());

  private final Doc doc;
  private final State now;
  private final Map<WindowId, Hints> live = new HashMap<>();
  private final Set<WindowId> known = new LinkedHashSet<>();
  private final List<WindowId> gone = new ArrayList<>();

  private StateReader(Doc doc, State now, List<NewWindow> windows) {
    this.doc = doc;
    this.now = now;
    windows.forEach(window -> live.put(window.client().id(), window.client().hints()));
  }

  /**
   * The saved desk, less the windows that have closed, or a {@link CommandException}. {@code now}
   * is empty.
   */
  static State read(byte[] json, String session, State now, List<NewWindow> windows) {
    Doc doc = Doc.parse(json, StateWriter.FORMAT, StateWriter.VERSION);
    if (!doc.get("login").text().equals(session)) {
      throw new CommandException("it is from another login");
    }
    return new StateReader(doc, now, windows).read();
  }

  private State read() {
    List<Workspace> workspaces = new ArrayList<>();
    doc.get("workspaces").each(each -> workspaces.add(workspace(workspaces.size(), each)));
    List<Monitor> monitors =
        doc.get("monitors")
            .each(
                each ->
                    new Monitor(
                        each.get("outputs").as(Setting.WORKSPACES.type()),
                        each.get("primary").as(ValueType.BOOLEAN),
                        TreeFormat.readRect(each.get("area"))));
    if (workspaces.isEmpty()
        || monitors.isEmpty()
        || Set.copyOf(Lists.map(workspaces, Workspace::name)).size() < workspaces.size()) {
      throw new CommandException("its workspaces or monitors make no desk");
    }
    Screen screen = now.screen();
    State state =
        new State(
            oldSettings(),
            new Screen(screen.root(), screen.scale(), monitors, screen.docks()),
            List.copyOf(workspaces),
            ordered(doc.get("visited").each(Doc::integer), Lists.map(workspaces, Workspace::index)),
            ordered(doc.get("by_age").each(Doc::window), known),
            tags(),
            new History(
                doc.get("undo").each(StateReader::step), doc.get("redo").each(StateReader::step)),
            InputState.INITIAL.withMode(doc.get("mode").text()));
    for (Workspace workspace : workspaces) {
      state = state.with(Insertion.reconcile(state, workspace, workspace.tiling()));
    }
    state =
        WorkspaceAssignment.applySettings(
            WorkspaceAssignment.applyOutputs(
                state, screen.root(), screen.scale(), screen.monitors()),
            now.settings());
    for (WindowId window : gone) {
      state = Manage.unmanage(state, window);
    }
    return state;
  }

  /** The settings that the workspaces were dealt by, so that a change to them since is noticed. */
  private Settings oldSettings() {
    Doc deal = doc.get("deal");
    Settings settings =
        Settings.DEFAULTS
            .with(Setting.WORKSPACES, deal.get("workspaces").value())
            .with(Setting.MONITOR_ORDER, deal.get("monitor_order").value());
    for (Doc pair : deal.get("assignments").each(Function.identity())) {
      settings =
          settings.assign(pair.get("workspace").as(ValueType.WORKSPACE), pair.get("output").text());
    }
    return settings;
  }

  private Workspace workspace(int index, Doc saved) {
    PendingInsertion plan =
        new PendingInsertion(
            saved
                .get("preselection")
                .ifPresent(
                    chosen ->
                        new PendingInsertion.Preselection(
                            chosen.get("window").window(),
                            chosen.get("side").as(Parameter.DIRECTION.type())))
                .orElse(null),
            saved.get("blueprint").ifPresent(TreeFormat::readBlueprint).orElse(null));
    return new Workspace(
        index,
        saved.get("name").text(),
        saved.get("home").text(),
        saved.get("windows").each(this::client),
        TreeFormat.readTiling(saved.get("tiling"), Doc::window),
        plan);
  }

  /** X reuses ids, so a window must also have the class and the process that it had. */
  private Client client(Doc saved) {
    WindowId id = saved.get("id").window();
    if (!known.add(id)) {
      throw new CommandException("it has window " + id + " twice");
    }
    String className = saved.get("class").text();
    Hints hints = live.get(id);
    if (hints == null
        || (!className.isEmpty()
            && (!hints.className().equals(className)
                || hints.pid() != saved.get("pid").integer()))) {
      gone.add(id);
      hints =
          new Hints("", className, "", "", WindowType.NORMAL, 0, null, true, true, SizeHints.NONE);
    }
    WindowStates flags = WindowStates.NONE;
    for (WindowState flag : saved.get("flags").each(each -> each.as(FLAG))) {
      flags = flags.with(flag, true);
    }
    Map<String, Object> actions = new HashMap<>();
    for (List<Parameter<?>> kinds : List.of(RuleAction.SIMPLE, RuleAction.GEOMETRY)) {
      kinds.forEach(
          action ->
              saved
                  .get("actions")
                  .get(action.name())
                  .ifPresent(value -> value.as(action.type()))
                  .ifPresent(value -> actions.put(action.name(), value)));
    }
    return new Client(
        id,
        hints,
        new RuleEffects(Map.copyOf(actions), saved.get("rules").each(Doc::text)),
        flags,
        TreeFormat.readPlacement(saved.get("placement"), flags.has(WindowState.FLOATING)),
        saved.get("used").stamp(),
        saved.get("raised").stamp());
  }

  private WindowLinks tags() {
    Map<String, WindowId> marks = new HashMap<>();
    Map<WindowId, String> scratchpads = new HashMap<>();
    Map<WindowId, WindowId> swallowed = new HashMap<>();
    doc.get("marks")
        .each(Function.identity())
        .forEach(pair -> marks.put(pair.get("name").text(), window(pair.get("window"))));
    doc.get("scratchpads")
        .each(Function.identity())
        .forEach(pair -> scratchpads.put(window(pair.get("window")), pair.get("name").text()));
    doc.get("swallowed")
        .each(Function.identity())
        .forEach(pair -> swallowed.put(window(pair.get("terminal")), window(pair.get("by"))));
    return new WindowLinks(Map.copyOf(marks), Map.copyOf(scratchpads), Map.copyOf(swallowed));
  }

  private WindowId window(Doc id) {
    if (!known.contains(id.window())) {
      throw new CommandException("it names window " + id.window() + ", which is on no workspace");
    }
    return id.window();
  }

  private static History.Snapshot step(Doc saved) {
    ValueType<Integer> index = ValueType.integer(0, 1000);
    Map<Integer, Tiling> tilings = new HashMap<>();
    saved
        .get("tilings")
        .each(Function.identity())
        .forEach(
            pair ->
                tilings.put(
                    pair.get("workspace").as(index),
                    TreeFormat.readTiling(pair.get("tiling"), Doc::window)));
    return new History.Snapshot(
        Map.copyOf(tilings),
        saved
            .get("seats")
            .each(
                position -> {
                  boolean floating = position.get("floating").as(ValueType.BOOLEAN);
                  return new History.WindowPosition(
                      position.get("window").window(),
                      position.get("workspace").as(index),
                      floating,
                      TreeFormat.readPlacement(position.get("placement"), floating));
                }));
  }

  /** All of some things, in a saved order as far as that goes. */
  private static <T> List<T> ordered(List<T> saved, Collection<T> all) {
    Set<T> order = new LinkedHashSet<>(saved);
    order.retainAll(new HashSet<>(all));
    order.addAll(all);
    return List.copyOf(order);
  }
}
