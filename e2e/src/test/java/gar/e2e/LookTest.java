package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.ChangeProperty;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.GetGeometry;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Icons, buttons, gradients, the background and picom's effects. */
class LookTest extends E2eTest {
  private static final int APPEND = 2;

  @Test
  void titleShowsTheIconThatItsWindowHasNowAndItsButtonClosesIt() {
    start("gar.set('titlebar_enabled', true) gar.set('titlebar_buttons', true)");
    Window window =
        show(
            app.set(
                app.set(app.create("App"), "WM_PROTOCOLS", "ATOM", "WM_DELETE_WINDOW"),
                "_NET_WM_ICON",
                "CARDINAL",
                1,
                1,
                0xffff00ff));
    eventually(() -> app.pixel(16, 12), 0xff00ff);
    app.set(window, "_NET_WM_ICON", "CARDINAL", 1, 1, 0xff00ff00, 9, 9, 0);
    eventually(() -> app.pixel(16, 12), 0x00ff00);
    user.click(1908, 12, 1);
    eventually(() -> assertThat(app.protocolMessages("WM_DELETE_WINDOW")).hasSize(1));
  }

  @Test
  void iconOfTheLargestSizeIsShown() {
    start("gar.set('titlebar_enabled', true)");
    Window window = app.set(app.create("App"), "_NET_WM_ICON", "CARDINAL", 1024, 1024);
    int[] rows = new int[32 * 1024];
    Arrays.fill(rows, 0xffff00ff);
    for (int i = 0; i < 32; i++) {
      app.x.send(
          new ChangeProperty(
              APPEND,
              window,
              app.atom("_NET_WM_ICON"),
              Property.ofWords(app.atom("CARDINAL"), rows)));
    }
    show(window);
    eventually(() -> app.pixel(16, 12), 0xff00ff);
  }

  @ParameterizedTest
  @ValueSource(strings = {"🚀", "☃", "日"})
  void characterThatTheFontLacksIsNotBlank(String title) {
    start("gar.set('titlebar_enabled', true) gar.set('titlebar_font', 'DejaVu Serif:size=10')");
    show(app.setText(app.create("App"), "_NET_WM_NAME", title));
    eventually(() -> assertThat(app.colours(new Rectangle(8, 3, 20, 18))).hasSizeGreaterThan(1));
  }

  @ParameterizedTest
  @CsvSource({"vertical, 254, 0", "horizontal, 0, 254", "diagonal, 127, 127"})
  void gradientRunsFromTheTopLeftAndFollowsTheSize(
      String direction, int redAtTopRight, int redAtBottomLeft) {
    start(
        "gar.set('border_gradient_enabled', true) gar.set('border_gradient_direction', '"
            + direction
            + "') gar.set('border_gradient_start_focused', '#f00') gar.set('border_gradient_end_focused', '#00f')");
    Window other = open();
    open();
    destroy(other);
    int[] reds = {
      app.pixel(0, 0) >> 16,
      app.pixel(1919, 0) >> 16,
      app.pixel(0, 1079) >> 16,
      app.pixel(1919, 1079) >> 16
    };
    assertThat(reds)
        .usingElementComparator((one, two) -> Math.abs(one - two) <= 2 ? 0 : 1)
        .containsExactly(255, redAtTopRight, redAtBottomLeft, 0);
  }

  @Test
  void bareRootIsShadedAndAWallpaperSetLaterOutlastsARestart() {
    start("gar.set('background_color', '#4080c0')");
    sync();
    assertThat(app.pixel(900, 0)).isEqualTo(0x4080c0);
    Window pixmap = new Window(app.get(app.root, "_XROOTPMAP_ID").get(0));
    assertThat(app.x.ask(new GetGeometry(pixmap)).get())
        .as("picom does not repeat a small pixmap")
        .isEqualTo(app.x.ask(new GetGeometry(app.root)).get());

    session.output("xsetroot", "-solid", "#123456");
    restart();
    sync();
    assertThat(app.pixel(900, 0)).isEqualTo(0x123456);
  }

  @Test
  void effectStartsPicomAndAReloadChangesIt() {
    String square =
        "gar.set('gap_outer', 20) gar.set('border_color_focused', '#f00') gar.set('compositor', 'auto') ";
    start(
        square
            + "gar.set('corner_radius', 30) gar.set('shadow_enabled', true) gar.picom_rule{ match = 'name = \"a;b\"', opacity = 0.5, shadow = false }");
    open();
    eventually(
        () ->
            assertThat(List.of(app.pixel(20, 500) == 0xff0000, app.pixel(20, 20) == 0xff0000))
                .containsExactly(true, false));
    configure(square + "gar.set('corner_radius', 0) gar.set('opacity_focused', 0.5)");
    run("reload");
    eventually(
        () -> assertThat(app.pixel(20, 20)).isEqualTo(app.pixel(20, 500)).isNotEqualTo(0xff0000));
  }

  @Test
  void wallpaperFillsTheScreenAndAMissingOneIsNamed() {
    session.write(
        "a.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' width='16' height='9'><rect width='16' height='9' fill='#123456'/></svg>");
    start("gar.set('wallpaper', '~/a.svg')");
    eventually(() -> app.pixel(900, 700), 0x123456);
    run("set", "key", "wallpaper", "value", "~/gone.png");
    eventually(() -> assertThat(notices()).contains("gone.png"));
  }

  @Test
  void themeThatIsSetLaterColoursANoticeThatShowsAndOutlastsARestart() {
    start();
    run("notify", "text", "Tea", "seconds", 600);
    run("set", "key", "theme", "value", "light");
    eventually(() -> run("get_surfaces").size(), 1);
    JsonNode area = run("get_surfaces").get(0).get("geometry");
    eventually(() -> app.pixel(area.get("x").asInt() + 30, area.get("y").asInt() + 4), 0xf4f5f7);
    restart();
    run("set", "key", "theme", "value", "dark");
    assertThat(run("get", "key", "border_color_focused").asText()).isEqualTo("#5294e2");
  }

  @Test
  void keyboardModuleFollowsTheLayout() {
    session.output("setxkbmap", "us,de");
    start("gar.bar = { modules_left = { 'keyboard' }, modules_center = {}, modules_right = {} }");
    eventually(() -> run("get_bars").findValuesAsText("text"), List.of("us"));
    user.click(5, 5, 1);
    eventually(() -> run("get_bars").findValuesAsText("text"), List.of("de"));
  }

  @Test
  void withoutItsLibrariesGarManagesWindowsAndSaysWhatToInstall() {
    session.environment.put(
        "GAR_JAVA_OPTIONS", "-Djna.boot.library.path=/nowhere -Djna.nosys=true");
    start("gar.bar = { background = '#ff0000' }");
    Window window = open();
    eventually(() -> app.pixel(900, 5), 0xff0000);
    eventually(() -> assertThat(notices()).contains("libpangocairo"));
    assertThat(app.focus()).isEqualTo(window);
  }
}
