package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.GetGeometry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** gar shades a bare desktop, and leaves one alone that another program has painted. */
class WallpaperTest extends E2eTest {
  private static final String SHADED = "gar.set('background_color', '#4080c0')";
  private static final int GREEN = 0x00ff00;

  /** Has feh set a green wallpaper. */
  static void setWithFeh(Session session) {
    session.write("green.ppm", "P3 1 1 255 0 255 0\n");
    session.output("feh", "--no-fehbg", "--bg-scale", "green.ppm");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void wallpaperFromFehOutlastsAReloadARestartAndACrash(boolean beforeLogin) {
    if (beforeLogin) {
      setWithFeh(session);
    }
    start(SHADED);
    sync();
    long jvm = jvm();
    if (!beforeLogin) {
      setWithFeh(session);
    }
    List<Integer> pixmap = app.get(app.root, "_XROOTPMAP_ID");
    configure("gar.set('background_color', '#ff0000')");
    run("reload");
    assertThat(jvm()).as("feh has not closed gar's connection").isEqualTo(jvm);
    for (Runnable upset : List.<Runnable>of(this::sync, this::restart, this::crash)) {
      upset.run();
      destroy(open());
      assertThat(app.pixel(900, 500)).isEqualTo(GREEN);
      assertThat(app.get(app.root, "_XROOTPMAP_ID")).isEqualTo(pixmap);
    }
  }

  @Test
  void wallpaperStaysUnderAnI3Config() {
    setWithFeh(session);
    session.write(".config/i3/config", "bindsym Mod4+F12 nop");
    launch();
    destroy(open());
    assertThat(app.pixel(5, 1000)).isEqualTo(GREEN);
  }

  @Test
  void colourFromXsetrootBeforeTheLoginStays() {
    session.output("xsetroot", "-solid", "#123456");
    start(SHADED);
    destroy(open());
    assertThat(app.pixel(900, 500)).isEqualTo(0x123456);
  }

  @Test
  void ownShadingFollowsTheConfigAfterACrashAndFreesItsLastPixmap() {
    start(SHADED);
    sync();
    Window first = new Window(app.get(app.root, "_XROOTPMAP_ID").get(0));
    crash();
    assertThat(app.pixel(900, 0)).isEqualTo(0x4080c0);
    run("set", "key", "background_color", "value", "#c08040");
    assertThat(app.pixel(900, 0)).isEqualTo(0xc08040);
    assertThat(app.x.ask(new GetGeometry(first)).reply()).isEmpty();
  }
}
