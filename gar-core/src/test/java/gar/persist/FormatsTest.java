package gar.persist;

import static gar.fixtures.Trees.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Normalize;
import gar.fixtures.Step;
import gar.fixtures.Steps;
import gar.fixtures.TestState;
import gar.fixtures.Trees;
import gar.model.History;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.focus.RecentWindows;
import gar.ops.membership.LayoutRestore;
import gar.ops.workspace.WorkspaceAssignment;
import gar.scene.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static List<NewWindow> windowsOf(State state) {
    return Lists.map(
        state.clients(),
        client -> TestState.newWindow(client.id().value(), client.hints(), Map.of(), List.of()));
  }

  private static State restored(byte[] json, State like) {
    return StateReader.read(
        json,
        () -> new byte[0],
        "login",
        WorkspaceAssignment.initialState(like.settings(), like.screen()),
        windowsOf(like),
        false);
  }

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = FormatsTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** The state of the version 1 sample. */
  static TestState sampleState() {
    TestState gar =
        new TestState()
            .plug(TestState.LEFT, TestState.RIGHT)
            .open(1, Map.of("swallow", true))
            .open(2, 3)
            .run("group up", "tab_style stacked", "resize right", "mark m")
            .startFrom(1, 4);
    gar.dialog(5, 2)
        .run("float_geometry 70 80 500 400", "toggle_sticky")
        .open(6)
        .run("scratchpad_move notes", "workspace 6")
        .open(7, 8)
        .run("layout master_stack", "swap left", "undo", "preselect down");
    return gar.run("save_layout a", "workspace 7", "load_layout a", "mode resize", "workspace 6");
  }

  @Property(seed = "1", tries = 300)
  void anyStateComesBackAsItWas(@ForAll(supplier = Steps.class) List<Step> steps) {
    State state = RecentWindows.endCycle(Steps.after(steps).state());
    State back = restored(StateWriter.write(state, state.settings(), "login", false), state);

    assertThat(Scene.of(back, null).stack()).isEqualTo(Scene.of(state, null).stack());
    assertThat(back.workspaceList().lastId()).isEqualTo(state.workspaceList().lastId());
    assertThat(Lists.map(back.workspaceList().byLastVisit(), Workspace::ref))
        .isEqualTo(Lists.map(state.workspaceList().byLastVisit(), Workspace::ref));
    assertThat(Lists.map(back.workspaces(), Workspace::tiling))
        .isEqualTo(Lists.map(state.workspaces(), Workspace::tiling));
    assertThat(back.byAge()).isEqualTo(state.byAge());
    assertThat(back.links()).isEqualTo(state.links());
    assertThat(back.history()).isEqualTo(state.history());
  }

  @Property(seed = "2", tries = 3000)
  void damagedStateIsRefusedOrCanBeDrawn(
      @ForAll("versions") int version, @ForAll("offsets") int offset, @ForAll byte damage)
      throws IOException {
    byte[] json = sample("state-" + version + ".json");
    int at = offset % json.length;
    json[at] = (byte) (Character.isDigit(json[at]) ? '0' + Math.floorMod(damage, 10) : damage);
    try {
      State state = Normalize.apply(restored(json, thirdSampleState().state()));
      assertThat(Scene.of(state, null).windows()).hasSameSizeAs(state.byAge());
    } catch (CommandException failure) {
      assertThat(failure.reason()).doesNotContain("Exception");
    }
  }

  @Test
  void stateOfVersionOneOpensWhole() throws IOException {
    State expected = sampleState().state();
    State state = restored(sample("state-1.json"), expected);
    assertThat(Normalize.apply(state))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*lastId", ".*(root|node)\\.(id|summary)")
        .isEqualTo(expected);
  }

  @Test
  void undoHistoryOfVersionOneStillWorks() throws IOException {
    TestState expected = sampleState();
    State old = restored(sample("state-1.json"), expected.state());
    TestState gar = new TestState().apply(empty -> old);
    for (String command : List.of("redo", "undo", "undo", "undo", "undo", "undo", "undo")) {
      assertThat(Scene.of(gar.run(command).state(), null).stack())
          .isEqualTo(Scene.of(expected.run(command).state(), null).stack());
    }
  }

  /** The state of the version 2 samples. */
  private static TestState secondSampleState() {
    return sampleState()
        .run(
            "set dynamic_workspaces true",
            "rename_workspace web",
            "workspace notes",
            "layout manual",
            "set gap_inner 4 notes")
        .open(9)
        .run("container_layout tabbed")
        .open(10)
        .run("split column")
        .open(11, 12)
        .run("minimize", "focus_parent");
  }

  @Test
  void stateOfVersionTwoOpensWhole() throws IOException {
    State expected = secondSampleState().state();

    State back = restored(sample("state-2.json"), expected.with(sampleState().state().settings()));
    assertThat(back.with(expected.settings())).usingRecursiveComparison().isEqualTo(expected);
    assertThat(back.get(Setting.GAP_INNER, back.current())).isEqualTo(4);
  }

  /** The state of the version 3 sample. */
  private static TestState thirdSampleState() {
    return secondSampleState()
        .open(13, Map.of("floating", true, "width", "60%", "x", 7))
        .run("workspace 8", "load_layout a", "undo")
        .play(
            "workspace 3; open 31 32 33; focus_parent; toggle_floating; i3 mark pair; set_window border_color red; toggle_fullscreen; workspace 6; resize right; layout grid");
  }

  @Test
  void historyBesideTheStateComesBackWholeOrNotAtAll() {
    History history = thirdSampleState().state().history();
    byte[] file = StateWriter.writeHistory(history, "login");
    assertThat(DeferredHistory.of(() -> file, "login")).isEqualTo(history);
    assertThat(DeferredHistory.of(() -> file, "another login")).isEqualTo(History.EMPTY);
    assertThat(DeferredHistory.of(() -> Arrays.copyOf(file, 99), "login")).isEqualTo(History.EMPTY);
  }

  @Test
  void historyBesideAStateOfVersionThreeOpensWhole() throws IOException {
    byte[] file = sample("undo-3.json");
    assertThat(DeferredHistory.of(() -> file, "login"))
        .isEqualTo(thirdSampleState().state().history());
  }

  @Test
  void stateOfVersionThreeOpensWhole() throws IOException {
    State expected = thirdSampleState().state();

    State back = restored(sample("state-3.json"), expected.with(sampleState().state().settings()));
    assertThat(back.with(expected.settings())).usingRecursiveComparison().isEqualTo(expected);
  }

  @Test
  void mirroredMonitorKeepsItsName() {
    TestState gar =
        new TestState()
            .plug(TestState.LEFT, new Monitor(List.of("M"), false, TestState.LEFT.area()));
    State configured = gar.state();
    byte[] saved =
        StateWriter.write(
            gar.run("set monitor_order M").state(), configured.settings(), "login", false);
    assertThat(Lists.map(restored(saved, configured).monitors(), Monitor::name))
        .containsExactly("M");
  }

  @Test
  void layoutOfVersionThreeOpensWhole(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("work.json"), sample("layout-3.json"));
    assertThat(new LayoutFiles(folder).load("work"))
        .isEqualTo(LayoutRestore.capture(thirdSampleState().state()));
  }

  @Test
  void layoutOfVersionTwoOpensWhole(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("work.json"), sample("layout-2.json"));
    assertThat(new LayoutFiles(folder).load("work"))
        .isEqualTo(LayoutRestore.capture(secondSampleState().state()));
  }

  @Test
  void windowsThatClosedMeanwhileAreLeftOut() throws IOException {
    State later = sampleState().close(4).close(3).state();
    assertThat(Trees.shape(restored(sample("state-1.json"), later).workspaces().get(0).root()))
        .isEqualTo(row(1, 2));
  }

  @Test
  void layoutOfVersionOneOpensWhole(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("work.json"), sample("layout-1.json"));
    assertThat(new LayoutFiles(folder).load("work"))
        .isEqualTo(LayoutRestore.capture(sampleState().run("workspace 1").state()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out", "a/b", "/etc/x", "..", ".hidden", "a\nb"})
  void layoutsNameNeverLeavesItsFolder(String name, @TempDir Path folder) {
    assertThatThrownBy(
            () ->
                new LayoutFiles(folder.resolve("in"))
                    .save(name, LayoutRestore.capture(sampleState().state())))
        .hasMessageContaining("plain name");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"format\":\"gar-layout\",\"vers",
        "{\"format\":\"gar-layout\",\"version\":4}",
        "[]",
        "{\"format\":\"gar-layout\",\"version\":1}",
        "{\"format\":\"gar-layout\",\"version\":1,\"layout\":\"bsp\",\"master_ratio\":0.5,\"nodes\":[1]}",
        "{\"format\":\"gar-layout\",\"version\":1,\"layout\":\"bsp\",\"master_ratio\":0.5,\"nodes\":{\"windows\":[null]}}"
      })
  void damagedLayoutIsRefusedByNameAndLeftAsItIs(String content, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("work.json"), content);
    assertThatThrownBy(() -> new LayoutFiles(folder).load("work"))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("work.json");
    assertThatThrownBy(() -> new LayoutFiles(folder).load("play"))
        .hasMessage("Unknown layout: play (known: work)");
    assertThat(file).hasContent(content);
  }

  @Provide
  Arbitrary<Integer> versions() {
    return Arbitraries.integers().between(1, 3);
  }

  @Provide
  Arbitrary<Integer> offsets() throws IOException {
    return Arbitraries.integers()
        .between(0, sample("state-3.json").length - 1)
        .withDistribution(RandomDistribution.uniform());
  }

  @Test
  void stripOfVersionThreeOpensWhole() throws IOException {
    State expected =
        new TestState()
            .play(
                "open 1 2 3; layout scrolling; column_width 0.25; open 4 5; move left; focus_window 3; minimize; center")
            .state();

    assertThat(restored(sample("state-3-strip.json"), expected))
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }
}
