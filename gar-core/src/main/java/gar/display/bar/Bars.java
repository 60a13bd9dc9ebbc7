package gar.display.bar;

import gar.api.Reply;
import gar.bar.BarModules;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.BoundAction;
import gar.display.client.Frames;
import gar.display.root.ManagedScreen;
import gar.display.ui.AsyncPainter;
import gar.geometry.Rect;
import gar.model.BarBlock;
import gar.model.BarSettings;
import gar.model.State;
import gar.paint.BarLayout;
import gar.placement.BarArea;
import gar.scene.BarBuilder;
import gar.scene.BarStrip;
import gar.scene.Surface;
import gar.x11.EventEnvelope;
import gar.x11.protocol.Event.ButtonEvent;
import gar.x11.protocol.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** gar's own bars. Their text is measured and painted off the event loop. */
public final class Bars {
  record BarView(String monitor, Rect geometry, List<ItemView> items) {}

  record ItemView(String module, String text, Rect geometry) {}

  private final Store store;
  private final Frames frames;
  private final AsyncPainter painter;
  private final BarModules modules;
  private final BarClicks clicks;
  private final Tray tray;
  private List<Surface> surfaces = List.of();
  private @Nullable State builtFrom;
  private Map<String, List<BarBlock>> builtWith = Map.of();
  private List<BarBlock> builtIcons = List.of();
  private List<Surface> drawn = List.of();

  /** The {@code runner} runs what the config does at a click on a module. */
  public Bars(
      ManagedScreen screen,
      Store store,
      Frames frames,
      AsyncPainter painter,
      BarModules modules,
      BiConsumer<String, BoundAction> runner,
      Logger log) {
    this.store = store;
    this.frames = frames;
    this.painter = painter;
    this.modules = modules;
    this.clicks = new BarClicks(store, modules, runner);
    this.tray = new Tray(screen, frames, log);
  }

  /** The bars as they should be now: the very same list until the state or a module changes. */
  public List<Surface> surfaces() {
    State state = store.state();
    if (state.settings().bar() == null) {
      surfaces = List.of();
    } else if (state != builtFrom
        || modules.outputs() != builtWith
        || tray.blocks() != builtIcons) {
      builtWith = modules.outputs();
      builtIcons = tray.blocks();
      Map<String, List<BarBlock>> outputs = new HashMap<>(builtWith);
      outputs.put(BarSettings.TRAY, builtIcons);
      surfaces = BarBuilder.surfaces(state, outputs);
    }
    builtFrom = state;
    return surfaces;
  }

  /** Keeps the tray in its bar, and its icons in their places. */
  public void placeTray() {
    modules.setHidden(!BarArea.isInSight(store.state()));
    if (surfaces == drawn) {
      return;
    }
    drawn = surfaces;
    String key = BarBuilder.trayKey(store.state()).orElse("");
    List<Surface> holder = Lists.filter(surfaces, each -> each.key().equals(key));
    BarSettings bar = store.state().settings().bar();
    if (bar != null) {
      tray.setLook(bar);
    }
    tray.moveTo(holder.isEmpty() ? Window.NONE : frames.surfaces.of(holder.get(0)).window);
    if (!holder.isEmpty() && tray.hasIcons()) {
      withLayout(holder.get(0), layout -> tray.place(holder.get(0), layout));
    }
  }

  /** Says whether the event was for a bar or the tray alone. */
  public boolean handle(EventEnvelope envelope) {
    if (envelope.event() instanceof ButtonEvent event && event.pressed() && !envelope.synthetic()) {
      frames
          .surfaces
          .shownBy(event.event())
          .filter(surface -> surface.content() instanceof BarStrip)
          .ifPresent(bar -> withLayout(bar, layout -> clicks.on(event, bar, layout)));
    }
    return tray.handle(envelope);
  }

  /** The reply to {@code get_bars}. */
  public Reply describe() {
    List<Surface> now = !BarArea.isInSight(store.state()) ? List.of() : surfaces();
    return () -> Lists.map(now, this::view);
  }

  private BarView view(Surface bar) {
    BarStrip strip = (BarStrip) bar.content();
    return new BarView(
        strip.monitor(),
        bar.rect(),
        Lists.map(
            painter.painter().layout(strip).items(),
            each ->
                new ItemView(
                    each.item().module(),
                    each.text(),
                    each.area().at(bar.rect().x() + each.area().x(), bar.rect().y()))));
  }

  private void withLayout(Surface bar, Consumer<BarLayout> action) {
    painter.compute(with -> with.layout((BarStrip) bar.content()), action);
  }
}
