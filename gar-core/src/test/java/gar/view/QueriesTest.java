package gar.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.fixtures.I3Socket;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.WindowType;
import gar.tree.WindowId;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class QueriesTest {
  private final TestState gar = new TestState();

  @Test
  void treeHasItsNodesItsFloatsAndWhatIsSelected() {
    gar.play("open 1 2 3; group up; dialog 4 0; focus_window 3; focus_parent; toggle_fullscreen");
    JsonNode tree = I3Socket.json(Queries.tree(gar.state()));
    int group = gar.parentOf(3);
    assertThat(tree.get("selected").asInt()).isEqualTo(group);
    assertThat(tree.at("/workspaces/0").toString().replace('"', '\''))
        .isEqualTo(
            "{'id':1,'uid':1,'name':'1','monitor':'L','focused':true,'visible':true,'urgent':false,'layout':'bsp','tiled_count':3,'floating_count':1,'tiled':[1,2,3],'floating':[4],'nodes':{'split':'vertical','ratio':0.5,'id':%d,'kind':'row','weights':[0.5,0.5],'children':[{'window':1},{'tabs':[2,3],'active':3,'style':'tabbed','id':%d,'kind':'tabbed','weights':[0.5,0.5],'children':[{'window':2},{'window':3}]}]},'floating_containers':[],'fullscreen_container':%d,'columns':null}",
            gar.parentOf(1), group, group);
    assertThat(
            I3Socket.json(Queries.tree(gar.run("toggle_floating").state()))
                .at("/workspaces/0/floating_containers/0/id")
                .asInt())
        .isEqualTo(group);
  }

  @Test
  void rootOfOneWindowShowsOnlyIfTheUserHasMadeOrSelectedIt() {
    Supplier<JsonNode> nodes =
        () -> I3Socket.json(Queries.tree(gar.state())).at("/workspaces/0/nodes");
    assertThat(nodes.get().isNull()).isTrue();
    gar.open(1);
    assertThat(nodes.get()).hasToString("{\"window\":1}");
    gar.run("focus_parent");
    assertThat(nodes.get().has("kind")).isTrue();
    gar.run("focus_child", "split column");
    assertThat(nodes.get().get("split").asText()).isEqualTo("horizontal");
  }

  @Test
  void windowHasItsHintsStatesAndPlace() {
    gar.withTwoMonitors()
        .play("open 1; workspace 6")
        .open(2, new TestHints().role("main").type(WindowType.DIALOG))
        .play("mark a; toggle_above");
    List<WindowView> windows = Queries.windows(gar.state());
    assertThat(windows.get(1))
        .isEqualTo(
            new WindowView(
                2,
                2,
                "",
                "App",
                "instance",
                "main",
                "dialog",
                null,
                6,
                "R",
                true,
                false,
                false,
                false,
                false,
                false,
                true,
                true,
                false,
                false,
                true,
                null,
                List.of("a"),
                new Rect(2358, 360, 404, 304),
                new Rect(2360, 362, 400, 300)))
        .isEqualTo(Queries.focused(gar.state()))
        .isEqualTo(Queries.window(gar.state(), new WindowId(2)));
    assertThat(windows.get(0).pid()).isEqualTo(1001);
    assertThat(Queries.outputs(gar.state()).get(1))
        .isEqualTo(
            new Queries.OutputView(
                "R",
                false,
                true,
                TestState.RIGHT.area(),
                TestState.RIGHT.area(),
                List.of(6, 7, 8, 9, 10),
                6));
  }
}
