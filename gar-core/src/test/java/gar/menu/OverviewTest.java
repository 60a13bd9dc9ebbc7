package gar.menu;

import static gar.menu.ListViewTest.LOOK;
import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.fixtures.FixedMetrics;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.Rect;
import gar.tree.WindowId;
import gar.ui.Item;
import gar.ui.WidgetLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverviewTest {
  private final TestState gar = new TestState();

  private OverviewState open() {
    return OverviewState.of(gar.state(), LOOK);
  }

  private Rect slotOf(int window) {
    return Lists.first(open().plan().slots(), slot -> slot.window().value() == window)
        .orElseThrow()
        .area();
  }

  private static String selected(OverviewState overview) {
    OverviewState.Target target = overview.selected();
    return target == null
        ? "none"
        : target.window() == null ? "desk " + target.desk().name() : target.window().toString();
  }

  private OverviewView view(OverviewState overview, OverviewView.Drag drag) {
    Map<WindowId, WindowCard> cards = new HashMap<>();
    gar.state()
        .clients()
        .forEach(
            client ->
                cards.put(client.id(), WindowCard.of(client, Optional.empty(), Optional.empty())));
    return new OverviewView(overview, TestState.LEFT, cards, drag, LOOK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                               | 1 6
      open 1                                           | 1 2 6
      open 1; workspace 3; open 2                      | 1 2 3 6
      open 1; workspace 4                              | 1 4 6
      open 1; minimize; workspace 6; open 2            | 1 2 6 7
      open 1; scratchpad_move                          | 1 6
      set dynamic_workspaces true; set workspaces 1,6; open 1; workspace 6; open 2 | 1 3 6 4
      """)
  void eachMonitorHasItsOccupiedWorkspacesAndOneEmptyOne(String steps, String names) {
    gar.withTwoMonitors().play(steps);
    assertThat(open().plan().desks())
        .extracting(OverviewPlan.Desk::name)
        .containsExactly(names.split(" ", -1));
  }

  @Test
  void windowsLieAsTheyDoOnTheirWorkspace() {
    gar.open(1, 2, 3);
    assertThat(open().plan().desks())
        .extracting(OverviewPlan.Desk::area)
        .containsExactly(new Rect(37, 317, 907, 510), new Rect(976, 317, 907, 510));
    assertThat(List.of(slotOf(1), slotOf(3)))
        .containsExactly(new Rect(37, 317, 453, 510), new Rect(490, 572, 454, 255));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open 1 2 3; layout monocle",
        "open 1 2 3; container_layout tabbed",
        "open 1 2 3; toggle_fullscreen",
        "open 1 2 3; minimize; minimize; minimize"
      })
  void windowsThatHideEachOtherAreSpreadOut(String steps) {
    gar.play(steps);
    Rect desk = open().plan().desks().get(0).area();
    for (int window = 1; window <= 3; window++) {
      assertThat(slotOf(window).intersection(slotOf(window % 3 + 1)).area()).isZero();
      assertThat(slotOf(window).intersection(desk))
          .isEqualTo(slotOf(window))
          .matches(area -> area.width() > 100 && area.height() > 100);
    }
  }

  @Test
  void manyWorkspacesShareTheMonitorWithoutOverlap() {
    IntStream.rangeClosed(1, 10).forEach(i -> gar.play("workspace " + i + "; open " + i));
    List<Rect> areas = Lists.map(open().plan().desks(), OverviewPlan.Desk::area);
    assertThat(areas)
        .hasSize(10)
        .allSatisfy(
            area -> {
              assertThat(area.intersection(TestState.LEFT.area()))
                  .isEqualTo(area)
                  .matches(each -> each.height() > 230);
              assertThat(areas)
                  .filteredOn(other -> other.intersection(area.inset(-15)).area() > 0)
                  .hasSize(1);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "'', 3",
    "UP, 2",
    "LEFT, 1",
    "LEFT LEFT, 1",
    "RIGHT, desk 2",
    "NEXT, desk 2",
    "NEXT NEXT, 1",
    "PREVIOUS, 2",
    "HOME, 3"
  })
  void keysSelect(String keys, String selected) {
    gar.open(1, 2, 3);
    OverviewState overview = open();
    for (String key : Lists.filter(List.of(keys.split(" ", -1)), each -> !each.isEmpty())) {
      overview = overview.on(Keystroke.Key.valueOf(key));
    }
    assertThat(selected(overview)).isEqualTo(selected);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, '1,title 2,2'",
    "class1, 1, '1,title 1,2'",
    "zz, none, '1,2'",
    "TITLE, 1, '1,title 1,title 2,title 3,2'"
  })
  void typingNarrowsByTitleAndClass(String typed, String selected, String items) {
    gar.open(1, 2).open(3, new TestHints().title("title 3"));
    OverviewState overview = open().on(new Keystroke.Text(typed));
    assertThat(selected(overview)).isEqualTo(selected);
    assertThat(FixedMetrics.texts(view(overview, null)))
        .containsExactlyInAnyOrder(items.split(",", -1));
  }

  @Test
  void selectionStaysUnlessTheFocusMoves() {
    gar.open(1, 2, 3);
    OverviewState overview = open().on(Keystroke.Key.LEFT);
    assertThat(selected(overview.following(gar.close(2).state(), LOOK))).isEqualTo("1");
    assertThat(selected(overview.following(gar.run("workspace 4").state(), LOOK)))
        .isEqualTo("desk 4");
  }

  @Test
  void targetsGoAndMoveByCommandsThatNoSettingTurnsAside() {
    gar.withTwoMonitors()
        .play(
            "set workspace_switch bring; set workspace_auto_back true; open 1 2; workspace 6; open 3; workspace 1; focus_window 2");
    OverviewState.Target empty =
        Lists.first(
                open().targets(),
                each -> each.window() == null && each.desk().monitor().equals(TestState.RIGHT))
            .orElseThrow();
    String before = gar.assignment();
    gar.store.dispatch(empty.moving(new WindowId(1)));
    empty.going().forEach(gar.store::dispatch);
    assertThat(List.of(gar.focus(), gar.assignment())).containsExactly(1, before);
    Lists.first(open().targets(), each -> new WindowId(2).equals(each.window()))
        .orElseThrow()
        .going()
        .forEach(gar.store::dispatch);
    assertThat(gar.focus()).isEqualTo(2);
  }

  @Test
  void movingTheSelectionRepaintsOnlyAroundIt() {
    gar.open(1, 2, 3);
    WidgetLayout before = FixedMetrics.layOut(view(open(), null));
    assertThat(FixedMetrics.layOut(view(open(), null)).changedSince(before)).isEmpty();
    assertThat(FixedMetrics.layOut(view(open().on(Keystroke.Key.UP), null)).changedSince(before))
        .contains(slotOf(2).union(slotOf(3)).inset(-2));
  }

  @Test
  void carriedWindowLeavesItsSlotSoThatTheDropFindsWhatIsUnderIt() {
    gar.open(1);
    OverviewPlan.Desk other = open().plan().desks().get(1);
    WidgetLayout layout =
        FixedMetrics.layOut(
            view(open(), new OverviewView.Drag(new WindowId(1), other.area(), other)));
    assertThat(layout.itemAt(other.area().centre(), Item.class).orElseThrow().item().workspace())
        .contains(2);
    assertThat(layout.items(Item.class)).noneMatch(each -> each.item().window().isPresent());
  }

  @Test
  void eachWorkspaceHasItsNameAboveAndEachWindowItsTitleAtTheFoot() {
    gar.open(1);

    assertThat(FixedMetrics.sketch(view(open(), null)))
        .isEqualTo(
            """
            ground #1b1f27 at 0,0 1920x1080
            ground #262a33 round 20 at 752,28 416x40
            border #41454e 2+2 round 20 at 752,28 416x40
            ground #5294e2 at 768,36 2x24
            ' Type to find a window' at 770,36 382x24
            '1' at 37,285 907x32
            ground #242931 at 37,317 907x510
            border #41454e 2+2 at 37,317 907x510
            border #969ba5 2+2 at 37,317 907x510
            ground #2e323a at 37,317 907x486
            ground #454952 round 12 at 466,536 48x48
            'C' at 466,536 48x48
            ground #353a42 at 37,803 907x24
            ground #454952 round 4 at 43,806 18x18
            'C' at 43,806 18x18
            'title 1' at 67,803 871x24
            '2' at 976,285 907x32
            ground #242931 at 976,317 907x510
            border #41454e 2+2 at 976,317 907x510
            'Empty' at 976,317 907x510
            border #5294e2 6+6 round 4 at 35,315 911x514
            """);
  }

  @Test
  void pileIsSpreadInRowsAndMinimizedWindowsLieAlongTheFoot() {
    gar.withTwoMonitors().play("workspace 6; open 1 2 3 4 5; minimize; minimize; layout monocle");

    assertThat(MiniDesk.of(gar.state(), gar.state().current()).slots())
        .containsExactly(
            new Slot(new WindowId(1), new Rect(1920, 0, 634, 506)),
            new Slot(new WindowId(2), new Rect(2566, 0, 634, 506)),
            new Slot(new WindowId(3), new Rect(1920, 518, 1280, 506)),
            new Slot(new WindowId(5), new Rect(1945, 795, 280, 204)),
            new Slot(new WindowId(4), new Rect(2251, 795, 280, 204)));
  }
}
