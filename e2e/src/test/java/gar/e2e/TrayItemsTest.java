package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Rectangle;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A real Ayatana indicator in the bar's tray. */
class TrayItemsTest extends E2eTest {
  private static final String INDICATOR =
"""
import gi
gi.require_version("AyatanaAppIndicator3", "0.1")
from gi.repository import AyatanaAppIndicator3 as Tray, Gtk
item = Tray.Indicator.new("probe", "no-such-icon", Tray.IndicatorCategory.OTHER)
menu, inner = Gtk.Menu(), Gtk.Menu()
more, deep = Gtk.MenuItem(label="More"), Gtk.MenuItem(label="Deep")
deep.connect("activate", lambda *_: print("deep", flush=True))
inner.append(deep)
more.set_submenu(inner)
menu.append(more)
menu.show_all()
item.set_menu(menu)
item.set_title("Probe")
item.connect("scroll-event", lambda *_: print("wheel", flush=True))
item.set_status(Tray.IndicatorStatus.ACTIVE)
Gtk.main()
""";
  private Process indicator;

  @BeforeEach
  void startIndicator() {
    session.startBus("bus");
    start("gar.bar = { modules_right = { 'tray' } }");
    eventually(() -> assertThat(session.busNames()).contains("StatusNotifierWatcher"));
    indicator =
        session.spawn("/usr/bin/python3", session.write("indicator.py", INDICATOR).toString());
  }

  private List<JsonNode> icons() {
    return run("get_bars").findParents("module").stream()
        .filter(block -> block.get("module").asText().equals("tray"))
        .toList();
  }

  private Rectangle icon() {
    return JsonClient.JSON.convertValue(
        Conditions.awaited(
                () ->
                    icons().stream()
                        .filter(block -> block.get("text").asText().equals("Probe"))
                        .findFirst())
            .get("geometry"),
        Rectangle.class);
  }

  @Test
  void wheelAndSubmenuReachTheProgram() {
    click(icon(), 4);
    eventually(() -> assertThat(session.read("python3.out")).contains("wheel"));
    click(icon(), 3);
    click("menu", "More", 1);
    click("menu", "Deep", 1);
    eventually(() -> assertThat(session.read("python3.out")).contains("deep"));
    assertThat(listed("menu")).isEmpty();
  }

  @Test
  void itemIsBackOnceAfterARestartAndGoesWithItsProgram() {
    icon();
    restart();
    icon();
    eventually(() -> assertThat(icons()).hasSize(1));
    indicator.destroy();
    eventually(() -> assertThat(icons()).isEmpty());
  }

  @Test
  void programThatHangsHoldsNothingUp() {
    Rectangle icon = icon();
    session.signal(indicator.pid(), "STOP");
    click(icon, 3);
    assertThat(app.viewable(open())).isTrue();
    session.output("notify-send", "Still here");
  }

  @Test
  void propertyComesInAVariantAsQtNeedsIt() {
    assertThat(
            session.output(
                "dbus-send",
                "--print-reply",
                "--dest=org.kde.StatusNotifierWatcher",
                "/StatusNotifierWatcher",
                "org.freedesktop.DBus.Properties.Get",
                "string:org.kde.StatusNotifierWatcher",
                "string:IsStatusNotifierHostRegistered"))
        .containsPattern("variant +boolean true");
  }

  @Test
  void watcherHasNoOwnerForAMomentAtARestartAsQtNeedsIt() {
    session.spawn(
        "dbus-monitor", "member=NameOwnerChanged,arg0=org.kde.StatusNotifierWatcher,arg1=''");
    eventually(() -> assertThat(session.read("dbus-monitor.out")).contains("NameLost"));
    restart();
    eventually(
        () -> assertThat(session.read("dbus-monitor.out")).contains("StatusNotifierWatcher"));
  }
}
