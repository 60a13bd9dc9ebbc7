package gar.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.catalogue.Refusal;
import gar.command.Arrival;
import gar.command.Blueprints;
import gar.command.Dealer;
import gar.command.Focus;
import gar.command.RandomUser;
import gar.command.RecentWindows;
import gar.command.TestDesk;
import gar.layout.Scene;
import gar.model.Blueprint;
import gar.model.Lists;
import gar.model.State;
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
  private static List<Arrival> windowsOf(State state) {
    return Lists.map(
        state.clients(),
        client -> TestDesk.arrival(client.id().value(), client.hints(), Map.of(), List.of()));
  }

  private static State restored(byte[] json, State like) {
    return StateReader.read(
        json, "login", Dealer.emptyDesk(like.settings(), like.screen()), windowsOf(like));
  }

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = FormatsTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** The desk of the version 1 sample. */
  static TestDesk sampleDesk() {
    TestDesk desk =
        new TestDesk()
            .plug(TestDesk.LEFT, TestDesk.RIGHT)
            .open(1, Map.of("swallow", true))
            .open(2, 3)
            .run("group up", "tab_style stacked", "resize right", "mark m")
            .startFrom(1, 4);
    desk.dialog(5, 2)
        .run("float_geometry 70 80 500 400", "toggle_sticky")
        .open(6)
        .run("scratchpad_move notes", "workspace 6")
        .open(7, 8)
        .run("layout master_stack", "swap left", "undo", "preselect down");
    Blueprint saved = Blueprints.draw(desk.state);
    return desk.run("workspace 7")
        .apply(state -> Blueprints.load(state, saved).with(state.keys().withMode("resize")))
        .run("workspace 6");
  }

  @Property(seed = "1", tries = 300)
  void anyDeskComesBackAsItWas(@ForAll long seed) {
    RandomUser user = new RandomUser(seed);
    IntStream.range(0, 100).forEach(step -> user.act());
    State state = RecentWindows.endWalk(user.desk.state);
    State back = restored(StateWriter.write(state, "login"), state);

    assertThat(Scene.of(back, null).stack()).isEqualTo(Scene.of(state, null).stack());
    assertThat(List.of(back.visited(), back.byAge(), back.tags(), back.history()))
        .isEqualTo(List.of(state.visited(), state.byAge(), state.tags(), state.history()));
  }

  @Property(seed = "2", tries = 1500)
  void damagedStateIsRefusedOrGivesADeskThatCanBeDrawn(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] json = sample("state-1.json");
    int at = random.nextInt(json.length);
    json[at] = (byte) (Character.isDigit(json[at]) ? '0' + random.nextInt(10) : random.nextInt());
    try {
      State state = Focus.settle(restored(json, sampleDesk().state));
      assertThat(Scene.of(state, null).stack()).hasSameSizeAs(state.byAge());
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).doesNotContain("Exception");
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
    assertThat(new SavedLayouts(folder).load("work"))
        .isEqualTo(Blueprints.draw(sampleDesk().run("workspace 1").state));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out", "a/b", "/etc/x", "..", ".hidden", "a\nb"})
  void layoutsNameNeverLeavesItsFolder(String name, @TempDir Path folder) {
    assertThatThrownBy(
            () ->
                new SavedLayouts(folder.resolve("in"))
                    .save(name, Blueprints.draw(sampleDesk().state)))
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
    assertThatThrownBy(() -> new SavedLayouts(folder).load("work"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("work.json");
    assertThatThrownBy(() -> new SavedLayouts(folder).load("play"))
        .hasMessage("Unknown layout: play (known: work)");
    assertThat(file).hasContent(content);
  }
}
