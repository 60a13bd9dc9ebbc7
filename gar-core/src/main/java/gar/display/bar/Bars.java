package gar.display.bar;

import gar.api.NextPrev;
import gar.api.Reply;
import gar.bar.Bar;
import gar.bar.BarBlock;
import gar.bar.BarItem;
import gar.bar.BarView;
import gar.bar.Feeds;
import gar.bar.ShownModule;
import gar.bar.modules.Modules;
import gar.bar.modules.TrayModule;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.BoundAction;
import gar.display.client.Frames;
import gar.display.client.SurfaceWindow;
import gar.display.input.DragGrab;
import gar.display.root.ManagedScreen;
import gar.display.ui.PopupStage;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.State;
import gar.placement.BarArea;
import gar.scene.Surface;
import gar.ui.WidgetLayout;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** gar's own bars. Their modules are worked out, measured and painted off the event loop. */
public final class Bars {
  record BarReply(String monitor, Rect geometry, List<ItemReply> items) {}

  record ItemReply(String module, String text, Rect geometry) {}

  private final Store store;
  private final Frames frames;
  private final PopupStage stage;
  private final Feeds feeds;
  private final BarClicks clicks;
  private final Tray tray;
  private final LayoutIndicator keyboard;
  private List<Surface> surfaces = List.of();
  private List<Surface> drawn = List.of();

  // What the surfaces were made from.
  private @Nullable State state;
  private Bar bar = Bar.EMPTY;
  private Map<String, List<BarBlock>> said = Map.of();
  private boolean isComposited;
  private boolean showsTasks;
  private boolean showsKeyboard;
  private @Nullable TrayModule trayModule;

  /** The {@code runner} runs what the config does at a click on a module. */
  public Bars(
      ManagedScreen screen,
      Store store,
      Frames frames,
      PopupStage stage,
      Feeds feeds,
      BiConsumer<String, BoundAction> runner,
      Logger log) {
    this.store = store;
    this.frames = frames;
    this.stage = stage;
    this.feeds = feeds;
    this.clicks = new BarClicks(store, feeds, runner);
    this.tray = new Tray(screen, frames, log);
    this.keyboard = new LayoutIndicator(screen);
  }

  /**
   * Gives the bars as they should be now: the very same list until the state or a module changes.
   */
  public List<Surface> surfaces() {
    boolean isNewBar = bar != feeds.bar();
    if (isNewBar) {
      bar = feeds.bar();
      showsTasks = bar.find(Modules.TASKS).isPresent();
      showsKeyboard = bar.find(Modules.KEYBOARD).isPresent();
      trayModule =
          bar.find(Modules.TRAY).map(ShownModule::module).orElse(null) instanceof TrayModule module
              ? module
              : null;
    }
    if (store.state().settings().bar() == null) {
      surfaces = List.of();
      return surfaces;
    }
    if (trayModule != null) {
      List<BarBlock> items = feeds.said().getOrDefault(TrayModule.STATUS_ITEMS, List.of());
      feeds.set(Modules.TRAY, items.isEmpty() ? tray.blocks() : Lists.concat(items, tray.blocks()));
    }
    if (showsKeyboard) {
      feeds.set(Modules.KEYBOARD, keyboard.blocks());
    }
    if (isNewBar
        || state != store.state()
        || said != feeds.said()
        || isComposited != stage.compositor.isRunning()) {
      state = store.state();
      said = feeds.said();
      isComposited = stage.compositor.isRunning();
      surfaces = BarView.surfaces(state, bar, said, isComposited);
    }
    return surfaces;
  }

  public boolean showsTasks() {
    return showsTasks;
  }

  public void stepKeyboardLayout(NextPrev step) {
    keyboard.step(step);
  }

  /** Keeps the tray in its bar, and its icons in their places. */
  public void placeTray() {
    feeds.setHidden(!BarArea.isInSight(store.state()));
    if (surfaces == drawn) {
      return;
    }
    drawn = surfaces;
    Surface holder = null;
    for (Surface each : surfaces) {
      holder =
          trayModule != null
                  && ((BarView) each.content()).monitor.equals(trayModule.monitorIn(store.state()))
              ? each
              : holder;
    }
    if (holder == null) {
      tray.moveTo(Window.NONE);
      return;
    }
    SurfaceWindow window = frames.surfaces.of(holder);
    Rect area = holder.rect();
    tray.setLook(bar, store.state().settings());
    tray.moveTo(window.host());
    if (tray.hasIcons() || window.host().id() != window.window.id()) {
      window.withLayout(layout -> placeIcons(window, area, layout));
    }
  }

  /** Says whether the event was for a bar or the tray alone. */
  public boolean handle(EventEnvelope envelope) {
    if (envelope.event() instanceof ButtonEvent event && event.pressed() && !envelope.synthetic()) {
      frames
          .surfaces
          .shownBy(event.event())
          .filter(surface -> surface.content() instanceof BarView)
          .ifPresent(
              surface ->
                  frames
                      .surfaces
                      .of(surface)
                      .withLayout(layout -> clicks.on(event, surface.rect(), layout)));
    }
    keyboard.observe(envelope.event());
    return tray.handle(envelope);
  }

  /**
   * Finds the workspace whose button is at a point. A bar's padding counts, as it does for a click.
   */
  public Optional<DragGrab.WorkspaceButton> workspaceButtonAt(Point point) {
    return Lists.first(drawn, surface -> surface.rect().contains(point))
        .flatMap(
            surface -> {
              Rect area = surface.rect();
              return frames
                  .surfaces
                  .of(surface)
                  .layout()
                  .flatMap(
                      layout ->
                          layout.itemAt(
                              new Point(point.x() - area.x(), area.height() / 2), BarItem.class))
                  .filter(found -> found.item().module().name().equals(Modules.WORKSPACES))
                  .flatMap(
                      found ->
                          store
                              .state()
                              .workspaceList()
                              .named(found.item().block().name())
                              .map(
                                  workspace ->
                                      new DragGrab.WorkspaceButton(
                                          workspace.id(),
                                          found.area().movedBy(area.x(), area.y()))));
            });
  }

  /** Gives the reply to {@code get_bars}. */
  public Reply describe() {
    List<Surface> now = !BarArea.isInSight(store.state()) ? List.of() : surfaces();
    return () -> Lists.map(now, this::describe);
  }

  private BarReply describe(Surface surface) {
    Rect area = surface.rect();
    return new BarReply(
        ((BarView) surface.content()).monitor.name(),
        area,
        Lists.map(
            stage.painter.painter.layOut(surface.content()).items(BarItem.class),
            each ->
                new ItemReply(
                    each.item().module().name(),
                    each.item().text(),
                    each.area().at(area.x() + each.area().x(), area.y() + each.area().y()))));
  }

  private void placeIcons(SurfaceWindow window, Rect area, WidgetLayout layout) {
    Map<String, Rect> places = new HashMap<>();
    for (WidgetLayout.Found<BarItem> each : layout.items(BarItem.class)) {
      Rect square = BarView.traySquare(each.area());
      if (each.item().module().module() instanceof TrayModule
          && each.area().width() >= square.width()) {
        places.put(each.item().block().name(), square);
      }
    }
    window.groundGuests(places.values());
    tray.place(new Point(area.x(), area.y()), places);
  }
}
