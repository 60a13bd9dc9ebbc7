package gar.scene;

import static org.assertj.core.api.Assertions.assertThat;

import gar.command.Change;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.model.Settings;
import gar.model.WindowState;
import gar.tree.WindowId;
import gar.ui.Icon;
import gar.ui.views.TitleStrip;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TitlesTest {
  private final TestState gar = new TestState().run("set titlebar_enabled true");

  @Test
  void eachPlaceholderIsFilledInOnce() {
    gar.open(1, new TestHints().title("%class").machine("host"))
        .call(
            "set_window",
            "key",
            "title_format",
            "value",
            "<b>%title</b> %class %instance %machine 5%");
    assertThat(titles(1).get(0).text()).isEqualTo("<b>%class</b> App instance host 5%");
  }

  @Test
  void marksShowButForThoseWithAnUnderscore() {
    assertThat(gar.play("open 1; mark a; mark _b").scene(1).strip().titles().get(0).text())
        .isEqualTo("title 1");
    gar.run("set titlebar_marks true");
    assertThat(titles(1).get(0).text()).isEqualTo("title 1 [a]");
  }

  @Test
  void tabStandsForAllItsWindows() {
    gar.play("open 1 2; group left; split row; open 3; focus_window 1")
        .dispatch(new Change.StateRequested(new WindowId(2), WindowState.URGENT, true));
    assertThat(((TitleStrip) Scene.of(gar.state(), null).surfaces().get(0).content()).titles())
        .containsExactly(
            new TitleStrip.Title(
                new WindowId(1),
                List.of(new WindowId(1)),
                "title 1",
                false,
                null,
                0,
                true,
                true,
                Emphasis.FOCUSED.title(Settings.DEFAULTS)),
            new TitleStrip.Title(
                new WindowId(3),
                List.of(new WindowId(2), new WindowId(3)),
                "[2] title 3",
                false,
                null,
                0,
                false,
                false,
                Emphasis.URGENT.title(Settings.DEFAULTS)));
  }

  @Test
  void everyTabOfASelectedGroupIsLit() {
    gar.play("open 1 2 3; group up; tab_style stacked; focus_parent");
    assertThat(titles(3)).extracting(TitleStrip.Title::focused).containsExactly(true, true);
    assertThat(titles(1).get(0).focused()).isFalse();
    assertThat(gar.scene(3).strip().stacked()).isTrue();
  }

  @Test
  void iconShowsOnlyIfItIsAskedFor() {
    Icon icon =
        Icon.from(
                (offset, count) ->
                    offset == 0 ? Arrays.copyOf(new int[] {1, 1, -1}, count) : new int[0],
                1)
            .orElseThrow();
    gar.open(1, new TestHints().icon(icon));
    assertThat(titles(1).get(0).icon()).isNull();
    gar.run("set titlebar_icons true");
    assertThat(titles(1).get(0).icon()).isSameAs(icon);
  }

  private List<TitleStrip.Title> titles(int window) {
    return gar.scene(window).strip().titles();
  }
}
