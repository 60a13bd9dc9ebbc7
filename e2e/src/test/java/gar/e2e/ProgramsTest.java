package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Colormap;
import gar.x11.protocol.GraphicsRequests.CreateColormap;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Values;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.CreateWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real programs that nobody here wrote. */
class ProgramsTest extends E2eTest {
  private static final String BAR =
      """
      [bar/top]
      height = 24
      font-0 = DejaVu Sans:size=10
      background = #000000
      modules-left = spaces
      modules-right = title
      [module/title]
      type = internal/xwindow
      label-foreground = #ffff00
      [module/spaces]
      type = internal/MODULE
      label-active = %name%
      label-active-padding = 5
      label-active-background = #00aa00
      label-focused = %name%
      label-focused-padding = 5
      label-focused-background = #00aa00
      label-mode-background = #aa00aa
      """;
  private static final String SWING =
      """
      import javax.swing.*;
      public class Swing {
        public static void main(String[] arguments) {
          SwingUtilities.invokeLater(() -> {
            JTextField field = new JTextField();
            field.setBackground(java.awt.Color.ORANGE);
            JFrame frame = new JFrame("swing");
            field.addActionListener(event -> frame.setTitle(field.getText()));
            field.addFocusListener(new java.awt.event.FocusAdapter() {
              public void focusGained(java.awt.event.FocusEvent event) { frame.setTitle("focused"); }
            });
            frame.add(field);
            frame.setSize(200, 100);
            frame.setVisible(true);
          });
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"xworkspaces", "i3"})
  void polybarShowsAndSwitchesWorkspacesWithNoI3Installed(String module) {
    session.write("bar.ini", BAR.replace("MODULE", module));
    session.environment.put("PATH", Installation.PREFIX + "/bin:" + withoutProgram("i3"));
    start("gar.exec_once('polybar -c ~/bar.ini top')");
    eventually(() -> app.pixel(2, 12), 0x00aa00);
    Window first = show(app.setText(app.create("App"), "_NET_WM_NAME", "MMMM"));
    eventually(() -> app.outer(first).y(), 24);
    eventually(() -> assertThat(app.colours(new Rectangle(1880, 0, 40, 24))).contains(0xffff00));

    user.press("super+2");
    eventually(() -> app.pixel(2, 12), 0);
    eventually(() -> assertThat(app.colours(new Rectangle(0, 2, 600, 1))).contains(0x00aa00));
    user.click(4, 12, 1);
    eventually(app::focus, first);
    user.press("super+r");
    eventually(
        () -> app.colours(new Rectangle(0, 2, 600, 1)).contains(0xaa00aa), module.equals("i3"));
  }

  @Test
  void shippedPolybarExamplePutsABarOnEachMonitor() {
    session.output("xrandr", "--setmonitor", "A", "960/1x1080/1+0+0", "screen");
    session.output("xrandr", "--setmonitor", "B", "960/1x1080/1+960+0", "none");
    launch("-c", Installation.PREFIX + "/share/gar/examples/polybar-integration.lua");
    eventually(
        () ->
            assertThat(run("get_outputs").findValues("work_area"))
                .hasSize(2)
                .allMatch(area -> area.get("y").asInt() > 0));
  }

  @Test
  void rofiWmctrlAndXdotoolReachAWindowElsewhere() {
    start();
    Window wanted = show(app.setText(app.create("App"), "_NET_WM_NAME", "needle"));
    user.press("super+2");
    Process rofi = session.spawn("rofi", "-show", "window", "-filter", "needle");
    eventually(() -> assertThat(app.overlays()).hasSize(1));
    user.press("Return");
    eventually(app::focus, wanted);
    Session.statusOf(rofi); // Its last request must not overtake what follows.
    sync();
    session.output("wmctrl", "-r", "needle", "-t", "4");
    sync();
    assertThat(session.output("wmctrl", "-l")).containsPattern(" 4 .*needle");
    session.output("xdotool", "windowactivate", "--sync", "" + wanted.id());
    eventually(this::desktop, 4);
  }

  @Test
  void swingFillsItsTileAndTakesKeys() {
    start();
    session.spawn("java", session.write("Swing.java", SWING).toString());
    Window window = awaitClients(1);
    eventually(() -> app.pixel(1900, 1060), 0xffc800);
    eventually(() -> app.text(window, "_NET_WM_NAME"), "focused");
    user.press("a", "Return");
    eventually(() -> app.text(window, "_NET_WM_NAME"), "a");
  }

  @Test
  void gtkDialogFloatsInTheMiddleAndCloses() {
    start();
    Window tile = open();
    Process zenity = session.spawn("zenity", "--info", "--text=hello");
    Rectangle dialog = app.outer(awaitClients(2));
    assertThat(app.outer(tile)).isEqualTo(SCREEN);
    assertThat(dialog.x() + dialog.width() / 2).isBetween(900, 1020);
    user.press("super+shift+q");
    assertThat(Session.statusOf(zenity)).isIn(0, 1);
  }

  @Test
  void dunstStaysAboveAFullscreenWindowAndTakesNoFocus() {
    start();
    session.write(
        ".config/dunst/dunstrc", "[urgency_low]\nbackground = \"#aa0000\"\ntimeout = 0\n");
    session.spawn(
        "dbus-run-session",
        "sh",
        "-c",
        "dunst & until dunstify --serverinfo; do sleep 0.1; done; dunstify -u low hello; sleep 600");
    eventually(() -> assertThat(app.overlays()).hasSize(1));
    eventually(() -> assertThat(app.colours(app.overlays().get(0))).contains(0xaa0000));
    Window window = open();
    user.press("super+f");
    assertThat(app.colours(app.overlays().get(0))).contains(0xaa0000);
    assertThat(app.focus()).isEqualTo(window);
  }

  @Test
  void picomStartsOnceAndBordersStayOpaqueOnTranslucentWindows() {
    session.write(".config/picom.conf", "backend = \"xrender\";\n");
    start("gar.set('compositor', 'auto')");
    eventually(
        () ->
            assertThat(app.x.ask(new GetSelectionOwner(app.atom("_NET_WM_CM_S0"))).get().isNone())
                .isFalse());
    run("reload");
    int visual =
        app.x.setup().visuals().entrySet().stream()
            .filter(each -> each.getValue().depth() == 32)
            .findFirst()
            .orElseThrow()
            .getKey();
    Colormap colormap = new Colormap(app.x.newId());
    Window window = new Window(app.x.newId());
    app.x.send(new CreateColormap(colormap, app.root, visual));
    app.x.send(
        new CreateWindow(
            32,
            window,
            app.root,
            0,
            0,
            9,
            9,
            0,
            CreateWindow.INPUT_OUTPUT,
            visual,
            Values.of(Attribute.BACK_PIXEL, 0)
                .and(Attribute.BORDER_PIXEL, 0)
                .and(Attribute.COLORMAP, colormap.id())));
    show(window);
    eventually(() -> app.pixel(0, 500), 0x5294e2);
    assertThat(processesOf("picom")).hasSize(1);
  }

  @Test
  void terminalIsSwallowedByWhatItStartsAndComesBackAfterARestart() {
    start("gar.rule({ class = 'XTerm' }, { swallow = true })");
    open();
    session.spawn(
        "xterm", "-e", "until [ -e go ]; do sleep 0.01; done; xterm -class Viewer; sleep 600");
    Window terminal = awaitClients(2);
    session.write("go", "");
    Window viewer = awaitClients(3);
    assertThat(app.outer(viewer)).isEqualTo(RIGHT);
    assertThat(app.viewable(terminal)).isFalse();
    restart();
    run("close");
    eventually(app::focus, terminal);
    assertThat(app.outer(terminal)).isEqualTo(RIGHT);
  }
}
