package gar.ops.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gar.api.ValueType;
import gar.api.WorkspaceKey;
import gar.fixtures.TestState;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceLookupTest {
  private final TestState gar = new TestState();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set workspaces a,b,7:c                 | 2 | b
          set workspaces a,b,7:c                 | 7 | 7:c
          set workspaces 2,1                     | 1 | 2
          set workspaces a,b; rename_workspace z | a | z
          set workspaces a,b; workspace 0 true   | 0 | 0
          set workspaces a; workspace 2:x true   | 2 | 2:x
          """)
  void numberOrNameMeansAWorkspace(String steps, String key, String name) {
    assertThat(
            WorkspaceLookup.named(
                    gar.play(steps).state(),
                    ValueType.WORKSPACE.parse("key", ValueType.WORKSPACE.fromText(key)))
                .name())
        .isEqualTo(name);
  }

  @Test
  void configMayNameAListedWorkspaceByItsPlaceItsNumberOrItsName() {
    List<String> names = List.of("a", "7:c", "0");
    assertThat(Stream.of(1, 3, 7, 0, "a", "2"))
        .allMatch(key -> WorkspaceLookup.exists(names, ValueType.WORKSPACE.parse("key", key)));
    assertThat(Stream.of(4, -1, "7", "b", "2x"))
        .noneMatch(key -> WorkspaceLookup.exists(names, ValueType.WORKSPACE.parse("key", key)));
    assertThat(
            WorkspaceLookup.find(gar.run("set workspaces a,b").state(), new WorkspaceKey.Named("2"))
                .orElseThrow()
                .name())
        .isEqualTo("b");
  }

  @Test
  void unknownOneIsRefusedWithThoseThatThereAre() {
    assertThatThrownBy(() -> gar.run("set workspaces a,b", "workspace c"))
        .hasMessage("Unknown workspace: c (known: a, b)");
    assertThatThrownBy(() -> gar.run("workspace -1 true")).hasMessageContaining("from 1 to 2");
  }
}
