package gar.menu;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.NextPrev;
import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.Theme;
import gar.ui.WidgetLayout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MenuViewTest {
  private static final List<MenuEntry> ENTRIES =
      List.of(
          new MenuEntry(1, MenuEntry.Kind.PLAIN, "Off", false, false),
          new MenuEntry(2, MenuEntry.Kind.CHECK, "Mute", true, true),
          new MenuEntry(3, MenuEntry.Kind.SEPARATOR, "", true, false),
          new MenuEntry(4, MenuEntry.Kind.SUBMENU, "More", true, false));

  private static MenuView menu(String heading, List<MenuEntry> entries, int height) {
    return MenuView.of(
        heading, entries, new Look(Theme.DARK, 1, false), new Rect(0, 0, 1000, height));
  }

  @Test
  void selectionPassesOverWhatCannotBeChosenAndGoesRound() {
    MenuView menu = menu("", ENTRIES, 1000);
    assertThat(menu.selection()).isEmpty();
    assertThat(
            Stream.iterate(menu.stepping(NextPrev.NEXT), each -> each.stepping(NextPrev.NEXT))
                .limit(3)
                .map(each -> each.selection().orElseThrow().id()))
        .containsExactly(2, 4, 2);
    assertThat(menu.stepping(NextPrev.PREV).selection()).contains(ENTRIES.get(3));
    assertThat(List.of(menu.selecting(0), menu.selecting(2), menu.selecting(4))).containsOnly(menu);
    assertThat(menu("", ENTRIES.subList(0, 1), 1000).stepping(NextPrev.NEXT).selection()).isEmpty();
  }

  @Test
  void submenuBeginsWithTheWayBackAndMarksItsSelection() {
    MenuView menu = menu("Sound", ENTRIES, 1000).selecting(1);
    assertThat(FixedMetrics.layOut(menu).items(Item.class))
        .extracting(WidgetLayout.Found::item)
        .containsExactly(
            new MenuView.Back("Sound"),
            new MenuView.Row(0, "Off", false),
            new MenuView.Row(1, "Mute", true),
            new MenuView.Row(3, "More", false));
  }

  @Test
  void longMenuScrollsAsLittleAsShowsTheSelection() {
    MenuView menu =
        menu(
            "",
            IntStream.range(0, 50)
                .mapToObj(i -> new MenuEntry(i, MenuEntry.Kind.PLAIN, "" + i, true, false))
                .toList(),
            200);
    int rows = FixedMetrics.texts(menu).size();
    assertThat(rows).isBetween(2, 6);
    assertThat(FixedMetrics.texts(menu.selecting(30))).hasSize(rows).endsWith("30");
    assertThat(FixedMetrics.texts(menu.selecting(30).selecting(29))).endsWith("30");
    assertThat(FixedMetrics.texts(menu.selecting(30).selecting(10))).startsWith("10");
  }

  @Test
  void entriesHaveTheirMarksBeforeThemAndTheirArrowsAfter() {
    MenuView menu = menu("Sound", ENTRIES, 1000).selecting(1);

    assertThat(FixedMetrics.sketch(menu))
        .isEqualTo(
            """
            ground #1b1f27 round 8 at 0,0 160x129
            border #41454e 2+2 round 8 at 0,0 160x129
            '‹' at 4,4 24x28
            'Sound' at 28,4 104x28
            'Off' at 28,32 104x28
            ground #2a405b round 4 at 4,60 152x28
            '✓' at 4,60 24x28
            'Mute' at 28,60 104x28
            ground #41454e at 4,92 152x1
            'More' at 28,97 104x28
            '›' at 132,97 24x28
            """);
  }
}
