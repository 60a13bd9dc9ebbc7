package gar.ops.membership;

import static gar.fixtures.Trees.column;
import static gar.fixtures.Trees.row;
import static gar.fixtures.Trees.tile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.tree.ContainerId;
import gar.tree.WindowId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saved layouts, and the empty places of i3. */
class LayoutRestoreTest {
  private final TestState gar = new TestState();

  @Test
  void layoutPlacesWindowsOpenNowAndLaterWhereverTheUserIs() {
    gar.open(1, 2, 3).run("swap left");
    gar.run("save_layout work", "workspace 2")
        .open(4)
        .run("load_layout work")
        .run("workspace 3")
        .open(5, 6, 7);
    assertThat(gar.tree()).isEqualTo(tile(7));
    assertThat(gar.run("workspace 2").tree()).isEqualTo(row(6, column(5, 4)));
  }

  @TempDir Path folder;

  @Test
  void placeForTheSameInstanceComesBeforeOneForTheClass() {
    gar.open(1, new TestHints().instance("a"))
        .open(2, new TestHints().instance("b"))
        .play("save_layout x; gone 1; gone 2");
    gar.open(3, new TestHints().instance("c"))
        .open(4, new TestHints().instance("a"))
        .run("load_layout x");
    assertThat(gar.root()).isEqualTo("row[4, 3]");
    assertThat(gar.state().current().pending().savedLayout()).isNull();
  }

  @Test
  void emptyWorkspaceHasNothingToSave() {
    assertThatThrownBy(() -> gar.run("save_layout x"))
        .hasMessage("Workspace 1 has no tiles to save");
  }

  @Test
  void placesFromI3KeepTheirRoomUntilTheyAreFilled() throws IOException {
    gar.play("layout manual; open 1");
    append(
        "{\"layout\": \"splitv\", \"nodes\": [{\"swallows\": [{\"class\": \"^Class2$\"}]}, {\"swallows\": [{\"title\": \"no\"}, {\"title\": \"3$\"}]}]}");
    assertThat(gar.place(1)).isEqualTo("0,0 960x1080");
    assertThat(gar.open(3).place(3)).isEqualTo("960,540 960x540");
    append("{\"percent\": 0.25, \"swallows\": [{\"class\": \"Later\"}]}");
    assertThat(gar.open(2).place(2)).isEqualTo("768,0 768x540");
    assertThat(gar.run("swap left").place(2)).as("the places close up").isEqualTo("0,0 960x1080");
  }

  @Test
  void emptyTabTakesNoRoom() throws IOException {
    append(
        "{\"layout\": \"tabbed\", \"nodes\": [{\"swallows\": [{\"class\": \"1\"}]}, {\"swallows\": [{\"class\": \"2\"}]}]}");
    assertThat(gar.open(1).scene(1).strip().titles()).hasSize(1);
  }

  @Test
  void fileThatNamesAWorkspaceFillsThatOne() throws IOException {
    append(
        "{\"type\": \"workspace\", \"name\": \"mail\", \"nodes\": [{\"swallows\": [{\"class\": \"1\"}]}]}");
    assertThat(gar.state().current().name()).isEqualTo("mail");
    assertThat(gar.play("workspace 1; open 1").workspaceOf(1)).isEqualTo("mail");
  }

  private void append(String json) throws IOException {
    gar.call(
        "append_layout", "file", Files.writeString(folder.resolve("layout.json"), json).toString());
  }

  @Test
  void strangerLeavesThePlacesTheirRoomAndALateTitleFillsOne() throws IOException {
    gar.run("layout manual");
    append("{\"layout\": \"splitv\", \"nodes\": [{\"swallows\": [{\"title\": \"late\"}]}]}");
    assertThat(gar.open(1).place(1)).isEqualTo("960,0 960x1080");
    gar.dispatch(new Change.HintsChanged(new WindowId(1), new TestHints().title("late").build()));
    assertThat(gar.root()).isEqualTo("row[column[1]]");
  }

  @Test
  void containersKeepTheirMarksFromTheFile() throws IOException {
    gar.play("layout manual; open 1");
    append(
        "{\"layout\": \"splitv\", \"marks\": [\"side\"], \"nodes\": [{\"swallows\": [{\"class\": \"2\"}]}]}");
    assertThat(gar.open(2).state().links().marksOf(new ContainerId(gar.parentOf(2))))
        .containsExactly("side");
  }

  @Test
  void workspaceFromAFileNeverJoinsOneThatIsInUse() throws IOException {
    gar.play("set dynamic_workspaces true; open 1");
    String places = "\"type\": \"workspace\", \"nodes\": [{\"swallows\": [{\"class\": \"2\"}]}]}";
    append("{\"name\": \"1\", " + places);
    assertThat(gar.state().current().name()).isEqualTo("1_1");
    append("{" + places);
    assertThat(gar.state().current().name()).isEqualTo("unnamed");
  }

  @Test
  void placeFromI3ComesBeforeARulesWorkspace() throws IOException {
    append("{\"swallows\": [{\"class\": \"1\"}]}");
    assertThat(gar.open(1, Map.of("workspace", 9)).workspaceOf(1)).isEqualTo("1");
  }
}
