package gar.command;

import static java.util.stream.Collectors.joining;

import gar.api.Call;
import gar.api.Command;
import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.geometry.SizeHints;
import gar.model.ActionValues;
import gar.model.Client;
import gar.model.Hints;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.Screen;
import gar.model.State;
import gar.model.WindowState;
import gar.model.WindowStates;
import gar.model.WindowType;
import gar.scene.Scene;
import gar.scene.SceneBuilder;
import gar.scene.WindowScene;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.slf4j.helpers.NOPLogger;

/** A store with no X server. Windows are small numbers, and commands are written as for garctl. */
public final class TestState {
  public static final Monitor LEFT = new Monitor(List.of("L"), true, new Rect(0, 0, 1920, 1080));
  public static final Monitor RIGHT =
      new Monitor(List.of("R"), false, new Rect(1920, 0, 1280, 1024));
  public static final Monitor FAR = new Monitor(List.of("F"), false, new Rect(3200, 0, 800, 600));

  private static final Rect ROOT = new Rect(0, 0, 4000, 1080);

  public final TestEffects effects = new TestEffects();
  public final Store store =
      new Store(new Screen(ROOT, 1, List.of(LEFT), List.of()), () -> effects, NOPLogger.NOP_LOGGER);

  public static Hints hints(int id, WindowType type, int parent) {
    return hints(id, type, parent, true);
  }

  public static Hints hints(int id, WindowType type, int parent, boolean takesInput) {
    return new Hints(
        "title " + id,
        "Class" + id % 3,
        "instance",
        "",
        type,
        1000 + id,
        parent == 0 ? null : new WindowId(parent),
        null,
        true,
        takesInput,
        false,
        SizeHints.NONE,
        List.of(),
        null,
        null,
        "",
        new Rect(0, 0, 300, 200));
  }

  public static NewWindow newWindow(
      int id, Hints hints, Map<String, Object> actions, List<Integer> ancestors) {
    return new NewWindow(
        Client.of(
            new WindowId(id),
            hints,
            new RuleEffects(ActionValues.parse(actions), List.of()),
            WindowStates.NONE),
        new Rect(0, 0, 400, 300),
        false,
        OptionalInt.empty(),
        null,
        NewWindow.Origin.NEW,
        ancestors);
  }

  public State state() {
    return store.state();
  }

  public TestState dispatch(Change action) {
    store.dispatch(action);
    return this;
  }

  public TestState apply(UnaryOperator<State> change) {
    return dispatch(new Change.Restored(change.apply(state())));
  }

  public TestState open(int... ids) {
    for (int id : ids) {
      open(id, Map.of());
    }
    return this;
  }

  public TestState open(int id, Map<String, Object> actions) {
    return dispatch(
        new Change.WindowMapped(
            newWindow(id, hints(id, WindowType.NORMAL, 0), actions, List.of())));
  }

  public TestState dialog(int id, int parent) {
    return dispatch(
        new Change.WindowMapped(
            newWindow(id, hints(id, WindowType.DIALOG, parent), Map.of(), List.of())));
  }

  /** Opens a window that asks to start in some states. */
  public TestState open(
      int id,
      Hints hints,
      Map<String, Object> actions,
      NewWindow.Origin origin,
      WindowState... states) {
    Client client = newWindow(id, hints, actions, List.of()).client();
    for (WindowState state : states) {
      client = client.with(state, true);
    }
    return dispatch(
        new Change.WindowMapped(
            new NewWindow(
                client,
                new Rect(0, 0, 400, 300),
                false,
                OptionalInt.empty(),
                null,
                origin,
                List.of())));
  }

  public TestState modal(int id, int parent) {
    return open(
        id,
        hints(id, WindowType.DIALOG, parent),
        Map.of(),
        NewWindow.Origin.NEW,
        WindowState.MODAL);
  }

  /** Opens a float that takes no input, as an on-screen keyboard does. */
  public TestState noInput(int id) {
    return open(id, hints(id, WindowType.UTILITY, 0, false), Map.of(), NewWindow.Origin.NEW);
  }

  public Client client(int id) {
    return state().client(new WindowId(id));
  }

  public TestState startFrom(int terminal, int id) {
    return dispatch(
        new Change.WindowMapped(
            newWindow(id, hints(id, WindowType.NORMAL, 0), Map.of(), List.of(7, 1000 + terminal))));
  }

  public TestState close(int id) {
    return dispatch(new Change.WindowGone(new WindowId(id)));
  }

  public TestState plug(Monitor... monitors) {
    return dispatch(new Change.OutputsChanged(new Screen(ROOT, 1, List.of(monitors), List.of())));
  }

  public TestState run(String... lines) {
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      Command command = Command.named(words[0]);
      Object[] arguments =
          IntStream.range(1, words.length)
              .mapToObj(
                  i ->
                      (command == Command.SET && i == 2
                              ? Setting.named(words[1]).type()
                              : command.parameters().get(i - 1).type())
                          .fromText(words[i]))
              .toArray();
      store.dispatch(Call.parse(command, arguments));
    }
    return this;
  }

  public Node tree() {
    return Trees.shape(state().current().root());
  }

  public int focus() {
    return state().focused().map(client -> client.id().value()).orElse(0);
  }

  public WindowScene scene(int id) {
    return SceneBuilder.of(state(), new WindowId(id));
  }

  public Rect frame(int id) {
    return scene(id).frame();
  }

  /** From the bottom up. */
  public List<Integer> stack() {
    return Lists.map(Scene.of(state(), null).windows(), scene -> scene.window().value());
  }

  /** Each workspace's monitor, as one letter. */
  public String assignment() {
    return state().workspaces().stream()
        .map(workspace -> state().monitorOf(workspace).name())
        .collect(joining());
  }
}
