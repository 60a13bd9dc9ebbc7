package gar.command;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.geometry.Point;
import gar.model.WindowState;
import gar.model.WorkspaceId;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import net.jqwik.api.Tuple;

/**
 * Draws random steps. Calls come from {@link Command} itself, so a new command is tried with no
 * more ado.
 */
public final class Steps implements ArbitrarySupplier<List<Step>> {
  private static final Arbitrary<Integer> WINDOWS =
      Arbitraries.integers().between(1, 8).withDistribution(RandomDistribution.uniform());

  /** Values for the parameters that have no choices of their own, by name. */
  private static final Map<String, List<Object>> SAMPLES =
      Map.ofEntries(
          Map.entry("workspace", List.of(1, 2)),
          Map.entry("seconds", List.of(1)),
          Map.entry("amount", List.of(0.05, 0.3)),
          Map.entry("number", List.of(1, 2, 6, 12, "notes")),
          Map.entry("degrees", List.of(90, 180, -90)),
          Map.entry("target", List.of("next", "left", "right")),
          Map.entry("name", List.of("default", "resize")),
          Map.entry("key", List.of("gap_inner")),
          Map.entry("x", List.of(10, 5000)),
          Map.entry("y", List.of(20, -70)),
          Map.entry("width", List.of(300, 30)),
          Map.entry("height", List.of(200, 2000)));

  private static final Map<String, List<Object>> SETTINGS =
      Map.of(
          "gap_inner",
          List.of(0, 700),
          "gap_outer",
          List.of(0, 9),
          "workspaces",
          List.of(List.of("1", "2"), List.of("3", "x", "1", "4"), List.of()));

  /** It shrinks by leaving out any one step. jqwik's own lists lose only their ends. */
  private record Sequence(List<Step> value) implements Shrinkable<List<Step>> {
    @Override
    public Stream<Shrinkable<List<Step>>> shrink() {
      return IntStream.range(0, value.size()).mapToObj(this::without);
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(value.size());
    }

    private Sequence without(int index) {
      List<Step> rest = new ArrayList<>(value);
      rest.remove(index);
      return new Sequence(rest);
    }
  }

  @Override
  public Arbitrary<List<Step>> get() {
    RandomGenerator<List<Step>> lists =
        step()
            .list()
            .ofMaxSize(120)
            .withSizeDistribution(RandomDistribution.uniform())
            .generator(1000);
    return Arbitraries.fromGenerator(random -> new Sequence(lists.next(random).value()));
  }

  /** The state after some steps. */
  public static TestState after(List<Step> steps) {
    TestState gar = new TestState();
    steps.forEach(step -> step.tryOn(gar));
    return gar;
  }

  /** A call of any command of some kinds, with any arguments. */
  public static Arbitrary<Call> calls(Command.Kind... kinds) {
    return Arbitraries.oneOf(
        Stream.of(Command.values())
            .filter(command -> List.of(kinds).contains(command.kind()))
            .map(Steps::callsOf)
            .toList());
  }

  private static Arbitrary<Step> step() {
    Arbitrary<Point> points =
        Combinators.combine(
                Arbitraries.integers().between(0, 3999), Arbitraries.integers().between(0, 1079))
            .as(Point::new);
    return Arbitraries.frequencyOf(
        List.of(
            Tuple.of(
                16,
                Combinators.combine(WINDOWS, Arbitraries.of(Step.Kind.class), WINDOWS)
                    .as(Step.Open::new)),
            Tuple.of(24, calls(Command.Kind.ARRANGE).map(Step.Run::new)),
            Tuple.of(30, calls(Command.Kind.ACT).map(Step.Run::new)),
            Tuple.of(2, calls(Command.Kind.QUERY).map(Step.Run::new)),
            Tuple.of(4, callsOf(Command.SET).map(Step.Run::new)),
            Tuple.of(3, callsOf(Command.UNDO).map(Step.Run::new)),
            Tuple.of(3, callsOf(Command.FOCUS_PARENT).map(Step.Run::new)),
            Tuple.of(
                8,
                Arbitraries.of(Command.MOVE, Command.SPLIT, Command.CONTAINER_LAYOUT)
                    .flatMap(Steps::callsOf)
                    .map(Step.Run::new)),
            Tuple.of(2, Arbitraries.just(new Step.Run(Call.parse(Command.LAYOUT, "manual")))),
            Tuple.of(
                12, WINDOWS.map(WindowId::new).flatMap(Steps::actionsOn).map(Step.Dispatch::new)),
            Tuple.of(
                4,
                Combinators.combine(WINDOWS, Arbitraries.of(false, true), points)
                    .as(Step.DragTo::new)),
            Tuple.of(
                3,
                Arbitraries.subsetOf(TestState.LEFT, TestState.RIGHT, TestState.FAR)
                    .map(monitors -> new Step.Plug(List.copyOf(monitors))))));
  }

  private static Arbitrary<Change> actionsOn(WindowId window) {
    return Arbitraries.of(
        new Change.WindowGone(window),
        new Change.ModifiersReleased(),
        new Change.ActivationRequested(window),
        new Change.IconifyRequested(window),
        new Change.MapRequested(window),
        new Change.WindowClicked(window),
        new Change.RestackRequested(window, new WindowId(0), true),
        new Change.StateRequested(window, WindowState.MAXIMIZED_VERT, true),
        new Change.DesktopRequested(window, new WorkspaceId(1)),
        new Change.StateRequested(window, WindowState.FULLSCREEN, true),
        new Change.StateRequested(window, WindowState.URGENT, true));
  }

  private static Arbitrary<Call> callsOf(Command command) {
    if (command == Command.SET) {
      return Arbitraries.of(
          Setting.ALL.stream()
              .flatMap(
                  setting ->
                      SETTINGS.getOrDefault(setting.name(), choices(setting.type())).stream()
                          .map(value -> Call.parse(command, setting.name(), value)))
              .toList());
    }
    return Combinators.combine(Lists.map(command.parameters(), Steps::argument))
        .as(arguments -> Call.parse(command, arguments.toArray()));
  }

  private static Arbitrary<Object> argument(Parameter<?> parameter) {
    if (parameter.type() == ValueType.WINDOW) {
      return WINDOWS.asGeneric().injectNull(parameter.required() ? 0 : 0.6);
    }
    List<Object> choices = choices(parameter.type());
    return Arbitraries.of(
        choices.isEmpty() ? SAMPLES.getOrDefault(parameter.name(), List.of("text")) : choices);
  }

  private static List<Object> choices(ValueType<?> type) {
    return Lists.map(type.choices(), type::fromText);
  }
}
