package gar.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.CommandException;
import gar.command.RandomUser;
import gar.command.TestState;
import gar.model.Lists;
import gar.model.SavedLayout;
import gar.model.State;
import gar.ops.Focus;
import gar.ops.LayoutRestore;
import gar.ops.NewWindow;
import gar.ops.RecentWindows;
import gar.ops.WorkspaceAssignment;
import gar.scene.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
        "login",
        WorkspaceAssignment.initialState(like.settings(), like.screen()),
        windowsOf(like));
  }

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = FormatsTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** The desk of the version 1 sample. */
  static TestState sampleDesk() {
    TestState store =
        new TestState()
            .plug(TestState.LEFT, TestState.RIGHT)
            .open(1, Map.of("swallow", true))
            .open(2, 3)
            .run("group up", "tab_style stacked", "resize right", "mark m")
            .startFrom(1, 4);
    store
        .dialog(5, 2)
        .run("float_geometry 70 80 500 400", "toggle_sticky")
        .open(6)
        .run("scratchpad_move notes", "workspace 6")
        .open(7, 8)
        .run("layout master_stack", "swap left", "undo", "preselect down");
    SavedLayout saved = LayoutRestore.capture(store.state);
    return store
        .run("workspace 7")
        .apply(state -> LayoutRestore.load(state, saved).with(state.input().withMode("resize")))
        .run("workspace 6");
  }

  @Property(seed = "1", tries = 300)
  void anyDeskComesBackAsItWas(@ForAll long seed) {
    RandomUser user = new RandomUser(seed);
    IntStream.range(0, 100).forEach(step -> user.act());
    State state = RecentWindows.endCycle(user.store.state);
    State back = restored(StateWriter.write(state, "login"), state);

    assertThat(Scene.of(back, null).stack()).isEqualTo(Scene.of(state, null).stack());
    assertThat(List.of(back.visited(), back.byAge(), back.links(), back.history()))
        .isEqualTo(List.of(state.visited(), state.byAge(), state.links(), state.history()));
  }

  @Property(seed = "2", tries = 1500)
  void damagedStateIsRefusedOrGivesADeskThatCanBeDrawn(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] json = sample("state-1.json");
    int at = random.nextInt(json.length);
    json[at] = (byte) (Character.isDigit(json[at]) ? '0' + random.nextInt(10) : random.nextInt());
    try {
      State state = Focus.normalize(restored(json, sampleDesk().state));
      assertThat(Scene.of(state, null).stack()).hasSameSizeAs(state.byAge());
    } catch (CommandException failure) {
      assertThat(failure.reason()).doesNotContain("Exception");
    }
  }

  @Test
  void stateOfVersionOneOpensWhole() throws IOException {
    State expected = sampleDesk().state;
    State state = restored(sample("state-1.json"), expected);
    assertThat(state.with(expected.settings())).isEqualTo(expected);
  }

  @Test
  void windowsThatClosedMeanwhileAreLeftOut() throws IOException {
    State later = sampleDesk().close(4).close(3).state;
    assertThat(restored(sample("state-1.json"), later).workspaces().get(0).tree())
        .hasToString("(1 | 2)");
  }

  @Test
  void layoutOfVersionOneOpensWhole(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("work.json"), sample("layout-1.json"));
    assertThat(new LayoutFiles(folder).load("work"))
        .isEqualTo(LayoutRestore.capture(sampleDesk().run("workspace 1").state));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out", "a/b", "/etc/x", "..", ".hidden", "a\nb"})
  void layoutsNameNeverLeavesItsFolder(String name, @TempDir Path folder) {
    assertThatThrownBy(
            () ->
                new LayoutFiles(folder.resolve("in"))
                    .save(name, LayoutRestore.capture(sampleDesk().state)))
        .hasMessageContaining("plain name");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"format\":\"gar-layout\",\"vers",
        "{\"format\":\"gar-layout\",\"version\":2}",
        "[]"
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
}
