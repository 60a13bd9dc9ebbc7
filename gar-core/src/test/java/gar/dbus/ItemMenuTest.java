package gar.dbus;

import static org.assertj.core.api.Assertions.assertThat;

import gar.menu.MenuEntry;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ItemMenuTest {
  private static final Object LINE = node(0, Map.of("type", "separator"));

  private static Object node(int id, Map<String, Object> properties, Object... children) {
    return new Object[] {id, properties, List.of(children)};
  }

  @Test
  void linesKeepTheirKindAndStateAndLoseTheirUnderscores() {
    assertThat(
            ItemMenu.entriesOf(
                node(
                    0,
                    Map.of(),
                    node(1, Map.of("label", "_Open a__b\nnow", "enabled", false)),
                    node(2, Map.of("toggle-type", "radio", "toggle-state", 1)),
                    node(3, Map.of("children-display", "submenu")),
                    node(4, Map.of("visible", false)),
                    "nonsense")))
        .containsExactly(
            new MenuEntry(1, MenuEntry.Kind.PLAIN, "Open a_b now", false, false),
            new MenuEntry(2, MenuEntry.Kind.RADIO, "", true, true),
            new MenuEntry(3, MenuEntry.Kind.SUBMENU, "", true, false));
  }

  @Test
  void separatorStaysOnlyBetweenTwoLines() {
    assertThat(
            ItemMenu.entriesOf(
                node(0, Map.of(), LINE, node(1, Map.of()), LINE, LINE, node(2, Map.of()), LINE)))
        .extracting(MenuEntry::id)
        .containsExactly(1, 0, 2);
  }

  @Test
  void menuIsCutAtItsLimit() {
    assertThat(
            ItemMenu.entriesOf(
                node(0, Map.of(), Collections.nCopies(600, node(1, Map.of())).toArray())))
        .hasSize(500);
  }
}
