package gar.display.ui;

import gar.collect.Lists;
import gar.display.root.ManagedScreen;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Screen;
import gar.tree.WindowId;
import gar.ui.Item;
import gar.ui.View;
import gar.ui.WidgetLayout;
import gar.x11.Connection;
import gar.x11.protocol.Event;
import gar.x11.protocol.GraphicsRequests.ClearArea;
import gar.x11.protocol.Mask.Attribute;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.ConfigureWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A view in a window over all frames, as large as the view needs. */
public final class Popup {
  /** An item in the reply to {@code get_surfaces}. */
  record ItemView(
      String text,
      Rect geometry,
      boolean selected,
      @Nullable Integer window,
      @Nullable Integer workspace) {}

  /** A popup in the reply to {@code get_surfaces}. */
  record SurfaceView(String name, String monitor, Rect geometry, List<ItemView> items) {}

  private final String name;
  private final ManagedScreen screen;
  private final Connection x;
  private final PaintedView picture;
  private final WindowPictures pictures;
  private UnaryOperator<Rect> placing = UnaryOperator.identity();
  private Window window = Window.NONE;

  /** The whole picture, into which the changes are copied. */
  private @Nullable Pixmap canvas;

  private int visual;
  private @Nullable Consumer<Event.ButtonEvent> onPress;
  private Rect area = new Rect(0, 0, 0, 0);

  /** The {@code name} is that in {@code get_surfaces}. */
  Popup(String name, ManagedScreen screen, AsyncPainter painter) {
    this.name = name;
    this.screen = screen;
    this.x = screen.x();
    this.pictures = painter.pictures;
    this.picture = new PaintedView(painter, 0, true, this::put);
  }

  /** The {@code place} gets the picture's size, and gives its place on the screen. */
  public void show(View view, UnaryOperator<Rect> place) {
    placing = place;
    picture.show(view);
    if (!window.isNone()) {
      moveTo(place.apply(area.at(0, 0)));
    }
  }

  public void hide() {
    if (!window.isNone()) {
      pictures.uncovered();
    }
    picture.abandon();
    freeCanvas();
    OverlayWindows.destroy(x, window);
    window = Window.NONE;
  }

  /** Runs an action with the layout of the latest view, as soon as there is one. */
  public void withLayout(Consumer<WidgetLayout> action) {
    picture.withLayout(action);
  }

  /** Finds the topmost item of a kind at a point of the root. Its area is in root coordinates. */
  public <T extends Item> Optional<WidgetLayout.Found<T>> itemAt(Point point, Class<T> kind) {
    return picture
        .layout()
        .flatMap(
            layout -> layout.itemAt(new Point(point.x() - area.x(), point.y() - area.y()), kind))
        .map(
            found ->
                new WidgetLayout.Found<>(found.item(), found.area().movedBy(area.x(), area.y())));
  }

  /** Has the popup take clicks, which otherwise pass through it. */
  void takeClicks(Consumer<Event.ButtonEvent> handler) {
    onPress = handler;
  }

  void on(Event.ButtonEvent press) {
    if (onPress != null && press.event().equals(window)) {
      onPress.accept(press);
    }
  }

  public boolean covers(Point point) {
    return !window.isNone() && area.contains(point);
  }

  /** Describes what is on the screen. */
  Optional<SurfaceView> describe(Screen monitors) {
    return picture
        .layout()
        .map(
            layout ->
                new SurfaceView(
                    name,
                    monitors.monitorAt(area).name(),
                    area,
                    Lists.map(layout.items(Item.class), this::describe)));
  }

  private ItemView describe(WidgetLayout.Found<Item> found) {
    Item item = found.item();
    return new ItemView(
        item.text(),
        found.area().movedBy(area.x(), area.y()),
        item.isSelected(),
        item.window().map(WindowId::value).orElse(null),
        item.workspace().orElse(null));
  }

  private void put(PaintedView.Picture painted) {
    if (canvas != null && !painted.part().equals(painted.size())) {
      Rect part = painted.part();
      ServerImage.copy(x, painted.pixmap(), canvas, part);
      ServerImage.free(x, painted.pixmap());
      showCanvas(canvas, part);
      return;
    }
    freeCanvas();
    canvas = painted.pixmap();
    Rect place = placing.apply(painted.size());
    if (window.isNone() || visual != painted.visual()) {
      OverlayWindows.destroy(x, window);
      visual = painted.visual();
      area = place;
      window = OverlayWindows.create(screen, place, visual, 0);
      if (onPress != null) {
        OverlayWindows.takeClicks(x, window);
      }
    }
    showCanvas(painted.pixmap(), painted.size());
    painted.shape(x, window);
    moveTo(place);
    x.send(new MapWindow(window));
  }

  /** The server may have made a copy of the background, so it is set again at each change. */
  private void showCanvas(Pixmap whole, Rect part) {
    x.setAttribute(window, Attribute.BACK_PIXMAP, whole.id());
    x.send(new ClearArea(window, part.x(), part.y(), part.width(), part.height()));
  }

  private void freeCanvas() {
    Optional.ofNullable(canvas).ifPresent(pixmap -> ServerImage.free(x, pixmap));
    canvas = null;
  }

  private void moveTo(Rect place) {
    if (!place.equals(area)) {
      area = place;
      x.send(
          new ConfigureWindow(
              window, ConfigureWindow.place(place.x(), place.y(), place.width(), place.height())));
    }
  }
}
