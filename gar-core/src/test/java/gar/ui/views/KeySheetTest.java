package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Look;
import gar.ui.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeySheetTest {
  private static final List<KeyGroup> GROUPS =
      IntStream.range(0, 6)
          .mapToObj(
              group ->
                  new KeyGroup(
                      "group " + group,
                      IntStream.range(0, 10)
                          .mapToObj(row -> new KeyGroup.Row("key " + group + row, "does this"))
                          .toList()))
          .toList();

  @Test
  void largeScreenHasOnePageWithEveryHeadingOverItsKeys() {
    assertThat(FixedMetrics.texts(sheet(1)))
        .startsWith("Keys", "group 0", "key 00  does this")
        .endsWith("key 59  does this", "footer")
        .hasSize(68);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3, 4})
  void pagesFitTheScreenAndLeaveNoKeyOut(double scale) {
    List<String> seen = new ArrayList<>();
    KeySheet sheet = sheet(scale);
    int count =
        FixedMetrics.layOut(sheet).items(KeySheet.Pages.class).stream()
            .mapToInt(found -> found.item().count())
            .findFirst()
            .orElse(1);
    for (int page = 0; page < count; page++, sheet = sheet.turned()) {
      Rect size = FixedMetrics.layOut(sheet).size();
      assertThat(size.intersection(sheet.room())).isEqualTo(size);
      seen.addAll(Lists.filter(FixedMetrics.texts(sheet), text -> text.startsWith("key ")));
    }
    assertThat(seen).hasSize(60).doesNotHaveDuplicates();
  }

  private static KeySheet sheet(double scale) {
    return new KeySheet(
        "Keys",
        GROUPS,
        List.of("footer"),
        0,
        new Look(Theme.DARK, scale, false),
        new Rect(0, 0, 1920, 1080));
  }
}
