package gar.store;

import gar.catalogue.Parameter;
import gar.catalogue.Refusal;
import gar.catalogue.RuleAction;
import gar.catalogue.Setting;
import gar.catalogue.Settings;
import gar.catalogue.Type;
import gar.command.Arrival;
import gar.command.Dealer;
import gar.command.Opening;
import gar.command.Tiles;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Flags;
import gar.model.Hints;
import gar.model.History;
import gar.model.Keys;
import gar.model.Lists;
import gar.model.Monitor;
import gar.model.Plan;
import gar.model.Screen;
import gar.model.SizeHints;
import gar.model.State;
import gar.model.Tags;
import gar.model.Tiling;
import gar.model.Verdict;
import gar.model.WindowId;
import gar.model.WindowType;
import gar.model.Workspace;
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
  private static final Type<Flag> FLAG = Type.oneOf(Flag.values());

  private final Doc doc;
  private final State now;
  private final Map<WindowId, Hints> live = new HashMap<>();
  private final Set<WindowId> known = new LinkedHashSet<>();
  private final List<WindowId> gone = new ArrayList<>();

  private StateReader(Doc doc, State now, List<Arrival> windows) {
    this.doc = doc;
    this.now = now;
    windows.forEach(arrival -> live.put(arrival.client().id(), arrival.client().hints()));
  }

  /**
   * The saved desk, less the windows that have closed, or a {@link Refusal}. {@code now} is empty.
   */
  static State read(byte[] json, String login, State now, List<Arrival> windows) {
    Doc doc = Doc.parse(json, StateWriter.FORMAT, StateWriter.VERSION);
    if (!doc.get("login").text().equals(login)) {
      throw new Refusal("it is from another login");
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
                        each.get("primary").as(Type.BOOLEAN),
                        Shapes.readRect(each.get("area"))));
    if (workspaces.isEmpty()
        || monitors.isEmpty()
        || Set.copyOf(Lists.map(workspaces, Workspace::name)).size() < workspaces.size()) {
      throw new Refusal("its workspaces or monitors make no desk");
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
            Keys.AT_REST.withMode(doc.get("mode").text()));
    for (Workspace workspace : workspaces) {
      state = state.with(Tiles.impose(state, workspace, workspace.tiling()));
    }
    state =
        Dealer.configure(
            Dealer.plug(state, screen.root(), screen.scale(), screen.monitors()), now.settings());
    for (WindowId window : gone) {
      state = Opening.close(state, window);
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
          settings.assign(pair.get("workspace").as(Type.WORKSPACE), pair.get("output").text());
    }
    return settings;
  }

  private Workspace workspace(int index, Doc saved) {
    Plan plan =
        new Plan(
            saved
                .get("preselection")
                .ifPresent(
                    chosen ->
                        new Plan.Preselection(
                            chosen.get("window").window(),
                            chosen.get("side").as(Parameter.DIRECTION.type())))
                .orElse(null),
            saved.get("blueprint").ifPresent(Shapes::readBlueprint).orElse(null));
    return new Workspace(
        index,
        saved.get("name").text(),
        saved.get("home").text(),
        saved.get("windows").each(this::client),
        Shapes.readTiling(saved.get("tiling"), Doc::window),
        plan);
  }

  /** X reuses ids, so a window must also have the class and the process that it had. */
  private Client client(Doc saved) {
    WindowId id = saved.get("id").window();
    if (!known.add(id)) {
      throw new Refusal("it has window " + id + " twice");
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
    Flags flags = Flags.NONE;
    for (Flag flag : saved.get("flags").each(each -> each.as(FLAG))) {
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
        new Verdict(Map.copyOf(actions), saved.get("rules").each(Doc::text)),
        flags,
        Shapes.readPlacement(saved.get("placement"), flags.has(Flag.FLOATING)),
        saved.get("used").stamp(),
        saved.get("raised").stamp());
  }

  private Tags tags() {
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
    return new Tags(Map.copyOf(marks), Map.copyOf(scratchpads), Map.copyOf(swallowed));
  }

  private WindowId window(Doc id) {
    if (!known.contains(id.window())) {
      throw new Refusal("it names window " + id.window() + ", which is on no workspace");
    }
    return id.window();
  }

  private static History.Snapshot step(Doc saved) {
    Type<Integer> index = Type.integer(0, 1000);
    Map<Integer, Tiling> tilings = new HashMap<>();
    saved
        .get("tilings")
        .each(Function.identity())
        .forEach(
            pair ->
                tilings.put(
                    pair.get("workspace").as(index),
                    Shapes.readTiling(pair.get("tiling"), Doc::window)));
    return new History.Snapshot(
        Map.copyOf(tilings),
        saved
            .get("seats")
            .each(
                seat -> {
                  boolean floating = seat.get("floating").as(Type.BOOLEAN);
                  return new History.Seat(
                      seat.get("window").window(),
                      seat.get("workspace").as(index),
                      floating,
                      Shapes.readPlacement(seat.get("placement"), floating));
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
