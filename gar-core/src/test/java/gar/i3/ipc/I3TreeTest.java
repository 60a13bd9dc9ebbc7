package gar.i3.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.api.Direction;
import gar.command.Change;
import gar.fixtures.I3Socket;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.model.Dock;
import gar.model.I3Places;
import gar.model.WindowState;
import gar.ops.membership.LayoutRestore;
import gar.tree.Container;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import gar.twin.Twin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I3TreeTest {
  private final TestState gar = new TestState();

  private final I3Socket socket = new I3Socket(gar);

  @Test
  void windowHasEveryFieldThatI3Gives() {
    gar.play(
        "set titlebar_enabled true; open 1 2; mark a;  set_window icon true; set_window title_format x");
    assertThat(text(workspace().at("/nodes/1")))
        .isEqualTo(
            "{'id':2,'type':'con','orientation':'none','scratchpad_state':'none','percent':0.5,'urgent':false,'marks':['a'],'focused':true,'layout':'splith','workspace_layout':'default','last_split_layout':'splith','border':'normal','current_border_width':2,'rect':{'x':960,'y':0,'width':960,'height':1080},'deco_rect':{'x':0,'y':0,'width':960,'height':20},'window_rect':{'x':2,'y':22,'width':956,'height':1056},'geometry':{'x':0,'y':0,'width':300,'height':200},'name':'title 2','window_icon_padding':0,'window':2,'window_type':'unknown','nodes':[],'floating_nodes':[],'focus':[],'fullscreen_mode':0,'sticky':false,'floating':'auto_off','swallows':[],'output':'L','window_properties':{'class':'Class2','instance':'instance','title':'title 2','transient_for':null},'actual_deco_rect':{'x':0,'y':0,'width':960,'height':20},'title_format':'x'}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          open 1                                                       | /nodes/0/deco_rect/width                                  | 0
          open 1                                                       | /nodes/0/window_icon_padding                              | -1
          open 1                                                       | /fullscreen_mode                                          | 1
          open 1; workspace 2                                          | /fullscreen_mode                                          | 0
          open 1; i3 fullscreen global                                 | /nodes/0/fullscreen_mode                                  | 2
          open 1 2 3; focus_parent; toggle_fullscreen                  | /nodes/1/fullscreen_mode                                  | 1
          open 1 2 3; focus_parent; i3 fullscreen global               | /nodes/1/fullscreen_mode                                  | 2
          open 1 2 3                                                   | /nodes/1/orientation                                      | "vertical"
          open 1 2 3; group up                                         | /nodes/1/orientation                                      | "horizontal"
          open 1 2 3; container_layout stacked                         | /nodes/1/last_split_layout                                | "splitv"
          open 1 2; group left                                         | /nodes/0/layout                                           | "tabbed"
          open 1 2; layout monocle                                     | /layout                                                   | "tabbed"
          open 1 2 3; layout monocle                                   | /focus                                                    | [3,2,1]
          open 1 2 3; layout master_stack                              | /nodes/1/id                                               | 21474902016
          layout manual; container_layout stacked                      | /workspace_layout                                         | "stacked"
          open 1 2; focus_parent; i3 mark a                            | /marks                                                    | ["a"]
          dialog 1 7                                                   | /floating_nodes/0/nodes/0/floating                        | "auto_on"
          dialog 1 7                                                   | /floating_nodes/0/nodes/0/window_properties/transient_for | 7
          dialog 1 0; toggle_floating                                  | /nodes/0/floating                                         | "user_off"
          dialog 1 0                                                   | /floating_nodes/0/id                                      | 17179869185
          open 1; scratchpad_move; scratchpad_toggle                   | /floating_nodes/0/scratchpad_state                        | "changed"
          open 1 2 3; focus_parent; toggle_floating                    | /floating_nodes/0/nodes/0/focus                           | [3,2]
          open 1 2 3; focus_parent; toggle_floating                    | /floating_nodes/0/nodes/0/nodes/1/rect/y                  | 540
          set gap_inner 4; i3 gaps top current set 3, gaps right current set 1, gaps inner current plus 2 | /gaps                                                     | {"inner":2,"outer":7,"top":7,"right":5,"bottom":0,"left":0}
          """)
  void nodeHasItsField(String steps, String path, String value) {
    gar.play(steps);
    assertThat(workspace().at(path).toString()).isEqualTo(value);
  }

  @Test
  void urgencyReachesEveryContainerAroundAWindow() {
    gar.open(1, 2, 3)
        .dispatch(new Change.StateRequested(new WindowId(2), WindowState.URGENT, true));
    assertThat(
            Stream.of("/urgent", "/nodes/0/urgent", "/nodes/1/urgent")
                .map(path -> workspace().at(path).asBoolean()))
        .containsExactly(true, false, true);
  }

  @Test
  void docksLieInTheAreaOfTheirEdge() {
    gar.withTwoMonitors();
    dock(7, Dock.Kind.BAR, new Rect(0, 0, 1920, 20), Direction.UP);
    dock(8, Dock.Kind.BAR, new Rect(0, 1050, 1920, 30), Direction.DOWN);
    dock(9, Dock.Kind.UNMANAGED, new Rect(0, 0, 1920, 9), Direction.UP);
    JsonNode parts = socket.tree().at("/nodes/1/nodes");
    assertThat(
            Stream.of(
                    "/0/name",
                    "/0/rect",
                    "/0/focus",
                    "/0/swallows/0/dock",
                    "/2/rect",
                    "/2/focus",
                    "/2/swallows/0/dock",
                    "/2/nodes/0/window_type")
                .map(path -> text(parts.at(path))))
        .containsExactly(
            "'topdock'",
            "{'x':0,'y':0,'width':1920,'height':20}",
            "[7]",
            "2",
            "{'x':0,'y':1050,'width':1920,'height':30}",
            "[8]",
            "3",
            "'dock'");
    assertThat(socket.tree().at("/nodes/2/nodes/0/nodes")).isEmpty();
  }

  @Test
  void idsAreAllDifferentAndTheFocusLeadsToTheFocusedWindow() {
    gar.withTwoMonitors()
        .play("open 1 2 3; layout grid; dialog 4 0; scratchpad_move; workspace 7; open 5");
    assertThat(Twin.nodes(socket.tree()).map(node -> node.get("id").asLong()))
        .doesNotHaveDuplicates();
    JsonNode node = socket.tree();
    while (!node.get("focus").isEmpty()) {
      JsonNode next = node.at("/focus/0");
      node = Twin.nodes(node).filter(each -> each.get("id").equals(next)).findFirst().orElseThrow();
    }
    assertThat(node.get("window").asInt()).isEqualTo(5);
  }

  @Test
  void emptyPlaceListsWhatItWaitsFor() {
    gar.run("layout manual")
        .apply(
            state ->
                LayoutRestore.append(
                    state,
                    new I3Places(
                        null,
                        List.of(
                            new Container.Child(
                                new Placeholder("", "", List.of(Map.of("class", "A"))), 0)),
                        Map.of())));
    assertThat(text(workspace().at("/nodes/0/swallows"))).isEqualTo("[{'class':'A'}]");
  }

  private void dock(int id, Dock.Kind kind, Rect rect, Direction side) {
    gar.dispatch(
        new Change.DockChanged(
            new Dock(
                new WindowId(id), kind, rect, List.of(new Dock.Strut(side, rect.height(), 0, 0)))));
  }

  private JsonNode workspace() {
    return socket.tree().at("/nodes/1/nodes/1/nodes/0");
  }

  private static String text(JsonNode node) {
    return node.toString().replace('"', '\'');
  }
}
