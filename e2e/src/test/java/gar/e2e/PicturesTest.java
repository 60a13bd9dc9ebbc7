package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Event.KeyEvent;
import gar.x11.protocol.InputRequests;
import gar.x11.protocol.InputRequests.GrabKeyboard;
import gar.x11.protocol.InputRequests.SetInputFocus;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Rectangle;
import gar.x11.protocol.Window;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The switcher and the overview, and drags between workspaces. */
class PicturesTest extends E2eTest {
  private static final int RED = 0xff0000;
  private static final int GREEN = 0x00ff00;

  private Window painted(Window window, int colour) {
    app.x.setAttribute(window, Attribute.BACK_PIXEL, colour);
    return show(window);
  }

  private Set<Integer> pictured(String surface, Window window) {
    Set<Integer> colours = app.colours(item(surface, "window", window.id()));
    colours.retainAll(Set.of(RED, GREEN));
    return colours;
  }

  private int selected(String surface) {
    return surface(surface)
        .path("items")
        .valueStream()
        .filter(each -> each.get("selected").asBoolean())
        .findFirst()
        .orElseThrow()
        .get("window")
        .asInt();
  }

  private String workspaceOf(Window window) {
    return "" + (app.get(window, "_NET_WM_DESKTOP").get(0) + 1);
  }

  @Test
  void switcherMovesTheFocusOnceWhateverProgramsDoMeanwhile() {
    start();
    Window first = painted(app.create("App"), RED);
    Window second = open();
    Window third = open();
    user.key("alt", true);
    user.press("Tab", "Right");
    eventually(() -> pictured("switcher", first), Set.of(RED));
    assertThat(List.of(selected("switcher"), app.focus())).containsExactly(first.id(), third);
    app.x.send(new SetInputFocus(SetInputFocus.PARENT, second, 0));
    open();
    user.key("alt", false);
    assertThat(app.focus()).isEqualTo(first);
    assertThat(listed("switcher")).isEmpty();
    assertThat(app.x.ask(new GrabKeyboard(app.root, 0, InputRequests.ASYNC)).get())
        .as("gar has let the keyboard go")
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void escapeOnlyCancelsAndAQuickTapGoesBack(boolean switcher) {
    start("gar.set('switcher', " + switcher + ") gar.bind('alt+Escape', gar.workspace(5))");
    Window first = open();
    Window second = open();
    user.key("alt", true);
    user.press("Tab", "Escape");
    user.key("alt", false);
    assertThat(List.of(app.focus(), desktop())).containsExactly(second, 0);
    app.clearEvents();
    whileStopped(() -> List.of("alt+Tab", "a").forEach(user::type));
    sync();
    assertThat(app.focus()).isEqualTo(first);
    assertThat(app.events(KeyEvent.class)).extracting(KeyEvent::detail).contains(user.keycode("a"));
  }

  @Test
  void pictureNeverHasAnotherWindowsPixelsAndStaysWhileItsWindowIsHidden() {
    start("gar.rule({ class = 'Unseen' }, { workspace = 3 })");
    Window tile = painted(app.create("App"), RED);
    Window unseen = painted(app.create("Unseen"), GREEN);
    Window menu = painted(app.unmanaged(new Rectangle(0, 0, 600, 600)), GREEN);
    run("overview");
    item("overview", "window", tile.id());
    destroy(menu);
    eventually(() -> pictured("overview", tile), Set.of(RED));
    user.press("super+2", "Escape", "super+x");
    eventually(() -> pictured("overview", tile), Set.of(RED));
    assertThat(pictured("overview", unseen)).isEmpty();
    run("set", "key", "window_pictures", "value", false);
    eventually(() -> pictured("overview", tile), Set.of());
  }

  @Test
  void overviewFindsMovesAndClosesWindows() {
    start();
    Window first =
        show(
            app.setText(
                app.set(app.create("App"), "WM_PROTOCOLS", "ATOM", "WM_DELETE_WINDOW"),
                "_NET_WM_NAME",
                "qzv"));
    Window second = open();
    user.press("super+x");
    Rectangle from = item("overview", "window", second.id());
    Rectangle to = item("overview", "workspace", 2);
    user.dragWithoutRelease(false, 1, from.x() + 50, from.y() + 50, to.x() + 99, to.y() + 99);
    user.press("Escape");
    user.button(1, false);
    assertThat(workspaceOf(second)).as("Escape ends only the drag").isEqualTo("1");
    item("overview", "window", second.id());
    user.drag(false, 1, from.x() + 50, from.y() + 50, to.x() + 99, to.y() + 99);
    assertThat(workspaceOf(second)).isEqualTo("2");
    user.press("super+2", "q");
    eventually(() -> selected("overview"), first.id());
    Rectangle place = item("overview", "window", first.id());
    user.point(place.x() + 50, place.y() + 50);
    user.button(2, true);
    user.button(2, false);
    eventually(() -> assertThat(app.protocolMessages("WM_DELETE_WINDOW")).hasSize(1));
    user.press("Return");
    assertThat(app.focus()).isEqualTo(first);
    assertThat(app.overlays()).isEmpty();
  }

  @Test
  void draggedTileComesAlongByKeyAndGoesToAButtonOfTheBar() {
    start(
        "gar.bar = { modules_left = { 'workspaces' }, modules = { workspaces = { show_empty = true } } }");
    Window window = open();
    user.dragWithoutRelease(true, 1, 900, 500, 700, 400);
    user.press("super+3");
    assertThat(List.of(workspaceOf(window), desktop(), app.viewable(window)))
        .containsExactly("3", 2, true);
    Rectangle button =
        JsonClient.JSON.convertValue(
            run("get_bars").get(0).get("items").get(4).get("geometry"), Rectangle.class);
    eventually(() -> assertThat(app.colours(button)).hasSizeGreaterThan(1));
    user.point(button.x() + 5, button.y() + 5);
    user.button(1, false);
    assertThat(workspaceOf(window)).isEqualTo("5");
  }

  @Test
  void clickWithModOnALoneTileReachesItsApplication() {
    start();
    open();
    user.key("super", true);
    user.click(900, 500, 1);
    eventually(() -> assertThat(app.events(ButtonEvent.class)).hasSize(1));
  }

  @Test
  void pictureOfAWindowThatIsLeftThroughTheOverviewDoesNotShowTheOverview() {
    start();
    Window slow = painted(app.create("App"), RED);
    // From now on it keeps whatever has covered it, as a program does until it has drawn again.
    app.x.setAttribute(slow, Attribute.BACK_PIXMAP, 0);
    run("overview");
    Rectangle empty = item("overview", "workspace", 2);
    user.click(empty.x() + 99, empty.y() + 99, 1);
    run("overview");
    Rectangle place = item("overview", "window", slow.id());
    eventually(
        () ->
            app.colours(
                new Rectangle(
                    place.x() + 9, place.y() + 9, place.width() - 18, place.height() / 2)),
        Set.of(RED));
  }
}
