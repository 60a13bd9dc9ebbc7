package gar.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import gar.collect.Lists;
import gar.fixtures.FixedMetrics;
import gar.geometry.Rect;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @Test
  void descriptionsLineUpAfterTheLongestKeyOfTheirColumn() {
    KeySheet sheet =
        sheet(
            List.of(
                new KeyGroup(
                    "Go",
                    List.of(new KeyGroup.Row("a", "left"), new KeyGroup.Row("long", "right"))),
                new KeyGroup("", List.of(new KeyGroup.Row("b", "up")))),
            1920,
            1080);

    assertThat(sheet.plainText().lines()).startsWith("Keys", "Go").endsWith("footer").hasSize(6);
    assertThat(FixedMetrics.sketch(sheet))
        .isEqualTo(
            """
            ground #1b1f27 round 8 at 0,0 170x264
            border #41454e 2+2 round 8 at 0,0 170x264
            'Keys' at 30,20 70x20
            ground #41454e at 30,53 110x1
            'Go' at 30,67 110x26
            'a' at 30,93 60x26
            'left' at 90,93 40x26
            'long' at 30,119 60x26
            'right' at 90,119 50x26
            'b' at 30,171 60x26
            'up' at 90,171 20x26
            ground #41454e at 30,210 110x1
            'footer' at 30,224 110x20
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "11 11, 1920, 1080, 11 11",
    "11 10, 1920, 1080, 21",
    "30, 1920, 1080, 23 7",
    "20 30, 1920, 1080, 20 23 7",
    "30, 400, 1080, 30",
    "12, 1920, 400, 7 5"
  })
  void groupIsBrokenOnlyIfItIsLongerThanAColumn(
      String sizes, int width, int height, String rowsInColumns) {
    List<KeyGroup> groups =
        Stream.of(sizes.split(" ", -1))
            .map(
                size ->
                    new KeyGroup(
                        "group",
                        Collections.nCopies(
                            Integer.parseInt(size), new KeyGroup.Row("key", "does this"))))
            .toList();
    Map<Integer, Integer> rowsAtX = new TreeMap<>();

    FixedMetrics.layOut(sheet(groups, width, height)).items(Item.class).stream()
        .filter(found -> found.item().text().startsWith("key"))
        .forEach(found -> rowsAtX.merge(found.area().x(), 1, Integer::sum));

    assertThat(rowsAtX.values()).map(String::valueOf).containsExactly(rowsInColumns.split(" ", -1));
  }

  @Test
  void pastTheLastPageTheLastOneShows() {
    KeySheet sheet = sheet(GROUPS.subList(0, 4), 400, 1080).turned().turned().turned();

    assertThat(FixedMetrics.layOut(sheet).items(KeySheet.Pages.class))
        .extracting(found -> found.item().text())
        .singleElement()
        .asString()
        .startsWith("Page 2 of 2");
  }

  private static KeySheet sheet(List<KeyGroup> groups, int width, int height) {
    return new KeySheet(
        "Keys",
        groups,
        List.of("footer"),
        0,
        new Look(Theme.DARK, 1, false),
        new Rect(0, 0, width, height));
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
