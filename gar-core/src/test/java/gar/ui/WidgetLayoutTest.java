package gar.ui;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.fixtures.FixedMetrics;
import gar.geometry.Point;
import gar.geometry.Rect;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WidgetLayoutTest {
  private static final Font FONT = new Font("any", 1);

  @Test
  void rowGivesItsFlexibleChildrenWhatTheOthersLeave() {
    assertThat(
            areas(
                Widget.row(
                        5, label("ab"), label("c").flexible(), new Widget.Flexible(label("d"), 2))
                    .sized(100, 30)))
        .containsExactly(new Rect(0, 0, 20, 30), new Rect(25, 0, 23, 30), new Rect(53, 0, 47, 30));
  }

  @Test
  void columnIsAsWideAsItsWidestChildWithItsPadding() {
    Widget column = Widget.column(4, label("a"), label("abc")).padded(new Insets(1, 2, 3, 4));
    assertThat(of(column).size()).isEqualTo(new Rect(0, 0, 36, 48));
    assertThat(areas(column)).containsExactly(new Rect(4, 1, 30, 20), new Rect(4, 25, 30, 20));
  }

  @Test
  void textWrapsInTheRoomThatItsRowLeaves() {
    Widget row =
        Widget.row(0, label("ab"), Widget.text("0123456789", FONT, 0).wrapped(9).flexible());
    assertThat(of(row.sized(60, Widget.NATURAL)).size().height()).isEqualTo(60);
  }

  @Test
  void whatDoesNotFitIsCutOrLeftOut() {
    assertThat(areas(Widget.row(0, label("abc"), label("def"), label("g")).sized(45, 20)))
        .containsExactly(new Rect(0, 0, 30, 20), new Rect(30, 0, 15, 20));
  }

  @Test
  void clickFindsTheTopmostItem() {
    WidgetLayout layout =
        of(new Widget.Layers(List.of(label("lower"), label("upper").at(new Rect(10, 5, 10, 10)))));
    assertThat(
            Stream.of(9, 10, 20)
                .map(x -> layout.itemAt(new Point(x, 5), Item.class).orElseThrow().item().text()))
        .containsExactly("lower", "upper", "lower");
    assertThat(layout.itemAt(new Point(50, 5), Item.class)).isEmpty();
  }

  @Test
  void roundBackgroundCutsWhatLiesInIt() {
    List<WidgetLayout.Placed> placed = of(label("a").filled(1, 0).filled(2, 6)).placed();
    assertThat(placed.get(0).rounded()).isNull();
    assertThat(placed.get(placed.size() - 1).rounded()).isSameAs(placed.get(0));
  }

  @Test
  void gaugeIsFilledToItsShare() {
    WidgetLayout layout = of(new Look(Theme.DARK, 1, false).gauge(45).sized(200, 6));
    assertThat(layout.placed())
        .filteredOn(
            each ->
                each.widget() instanceof Widget.Filled filled
                    && filled.color() == Theme.DARK.accent())
        .extracting(WidgetLayout.Placed::area)
        .containsExactly(new Rect(0, 0, 90, 6));
  }

  private static Widget label(String text) {
    return Widget.text(text, FONT, 0).standingFor(new Item.Label(text));
  }

  private static WidgetLayout of(Widget widget) {
    return FixedMetrics.layOut(metrics -> widget);
  }

  private static List<Rect> areas(Widget widget) {
    return Lists.map(of(widget).items(Item.class), WidgetLayout.Found::area);
  }

  @Test
  void changeCoversWhatCameWentOrTradedPlaces() {
    Widget red = Widget.nothing().filled(1, 0).at(new Rect(0, 0, 10, 10));
    Widget green = Widget.nothing().filled(2, 0).at(new Rect(5, 5, 10, 10));
    Widget blue = Widget.nothing().bordered(3, Insets.all(1), 0).at(new Rect(50, 50, 10, 10));
    Function<List<Widget>, WidgetLayout> layout =
        layers ->
            WidgetLayout.of(new Widget.Layers(layers).filled(9, 0).sized(99, 99), TextMetrics.NONE);
    WidgetLayout all = layout.apply(List.of(red, green, blue));
    assertThat(layout.apply(List.of(red, blue)).changedSince(all)).contains(new Rect(5, 5, 10, 10));
    assertThat(all.changedSince(layout.apply(List.of(red, green))))
        .contains(new Rect(50, 50, 10, 10));
    assertThat(layout.apply(List.of(green, red, blue)).changedSince(all))
        .contains(new Rect(0, 0, 15, 15));
  }
}
