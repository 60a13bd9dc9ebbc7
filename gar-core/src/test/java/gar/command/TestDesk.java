package gar.command;

import static java.util.stream.Collectors.joining;

import gar.catalogue.Call;
import gar.catalogue.Command;
import gar.catalogue.Setting;
import gar.catalogue.Settings;
import gar.layout.Look;
import gar.layout.Looks;
import gar.layout.Scene;
import gar.model.Client;
import gar.model.Flags;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.Monitor;
import gar.model.Rect;
import gar.model.Screen;
import gar.model.SizeHints;
import gar.model.State;
import gar.model.Verdict;
import gar.model.WindowId;
import gar.model.WindowType;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A desk with no X server. Windows are small numbers, and commands are written as for garctl. */
public final class TestDesk implements Desk {
  public static final Monitor LEFT = new Monitor(List.of("L"), true, new Rect(0, 0, 1920, 1080));
  public static final Monitor RIGHT =
      new Monitor(List.of("R"), false, new Rect(1920, 0, 1280, 1024));
  public static final Monitor FAR = new Monitor(List.of("F"), false, new Rect(3200, 0, 800, 600));

  private static final Rect ROOT = new Rect(0, 0, 4000, 1080);

  public State state =
      Dealer.emptyDesk(Settings.DEFAULTS, new Screen(ROOT, 1, List.of(LEFT), List.of()));

  public static Hints hints(int id, WindowType type, int parent) {
    return new Hints(
        "title " + id,
        "Class" + id % 3,
        "instance",
        "",
        type,
        1000 + id,
        parent == 0 ? null : new WindowId(parent),
        true,
        true,
        SizeHints.NONE);
  }

  public static Arrival arrival(
      int id, Hints hints, Map<String, Object> actions, List<Integer> ancestors) {
    return new Arrival(
        new Client(
            new WindowId(id), hints, new Verdict(actions, List.of()), Flags.NONE, null, 0, 0),
        new Rect(0, 0, 400, 300),
        false,
        OptionalInt.empty(),
        Arrival.Manner.NEW,
        ancestors);
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public void update(State next) {
    state = Focus.settle(next);
  }

  @Override
  public void attempt(Runnable step) {
    step.run();
  }

  public TestDesk apply(UnaryOperator<State> transition) {
    change(transition);
    return this;
  }

  public TestDesk open(int... ids) {
    for (int id : ids) {
      open(id, Map.of());
    }
    return this;
  }

  public TestDesk open(int id, Map<String, Object> actions) {
    return apply(
        now -> Opening.open(now, arrival(id, hints(id, WindowType.NORMAL, 0), actions, List.of())));
  }

  public TestDesk dialog(int id, int parent) {
    return apply(
        now ->
            Opening.open(
                now, arrival(id, hints(id, WindowType.DIALOG, parent), Map.of(), List.of())));
  }

  public TestDesk startFrom(int terminal, int id) {
    return apply(
        now ->
            Opening.open(
                now,
                arrival(
                    id, hints(id, WindowType.NORMAL, 0), Map.of(), List.of(7, 1000 + terminal))));
  }

  public TestDesk close(int id) {
    return apply(now -> Opening.close(now, new WindowId(id)));
  }

  public TestDesk plug(Monitor... monitors) {
    return apply(now -> Dealer.plug(now, ROOT, 1, List.of(monitors)));
  }

  public TestDesk run(String... lines) {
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
      change(now -> Transitions.apply(now, Call.of(command, arguments)));
    }
    return this;
  }

  public String tree() {
    return String.valueOf(state.current().tree());
  }

  public int focus() {
    return state.focused().map(client -> client.id().value()).orElse(0);
  }

  public Look look(int id) {
    return Looks.of(state, new WindowId(id));
  }

  public Rect frame(int id) {
    return look(id).frame();
  }

  /** From the bottom up. */
  public List<Integer> stack() {
    return Lists.map(Scene.of(state, null).stack(), look -> look.window().value());
  }

  /** Each workspace's monitor, as one letter. */
  public String deal() {
    return state.workspaces().stream()
        .map(workspace -> state.monitorOf(workspace).name())
        .collect(joining());
  }
}
