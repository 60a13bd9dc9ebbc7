package gar.display.bar;

import gar.bar.BarBlock;
import gar.bar.BarItem;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.bar.Feeds;
import gar.bar.I3barProtocol;
import gar.bar.ShownModule;
import gar.bar.modules.Modules;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.BoundAction;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.State;
import gar.ui.WidgetLayout;
import gar.x11.protocol.Event.ButtonEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What a click or the wheel does on a bar. */
record BarClicks(Store store, Feeds feeds, BiConsumer<String, BoundAction> runner) {
  private static final List<String> MODIFIERS =
      List.of("Shift", "Lock", "Control", "Mod1", "Mod2", "Mod3", "Mod4", "Mod5");

  /**
   * What the config says of the block comes first, then what it says of the module, and then the
   * module's own way. Between the blocks, the bar counts as its workspaces.
   */
  void on(ButtonEvent event, Rect bar, WidgetLayout layout) {
    Point within = new Point(event.rootX() - bar.x(), event.rootY() - bar.y());
    int button = event.detail();
    // A bar's padding must not make its edge miss.
    Optional<WidgetLayout.Found<BarItem>> hit =
        layout.itemAt(new Point(within.x(), bar.height() / 2), BarItem.class);
    BarBlock block =
        hit.map(found -> found.item().block()).orElse(BarBlock.of("", BlockStyle.PLAIN));
    ShownModule module =
        feeds
            .bar()
            .find(hit.map(found -> found.item().module().name()).orElse(Modules.WORKSPACES))
            .orElse(null);
    if (module == null) {
      return;
    }
    hit.ifPresent(found -> feeds.click(module.name(), click(event, within, found)));
    BoundAction own = block.clicks().getOrDefault(button, module.clicks().get(button));
    if (own != null) {
      runner.accept(module.name(), own);
    } else {
      State state = store.state();
      store.runTransaction(
          () ->
              module
                  .module()
                  .click(
                      new BarModule.Context(state, state.screen().monitorAt(bar), List.of()),
                      block,
                      button)
                  .forEach(store::dispatch));
    }
  }

  private I3barProtocol.Click click(
      ButtonEvent event, Point within, WidgetLayout.Found<BarItem> hit) {
    BarBlock block = hit.item().block();
    Rect monitor = store.state().screen().monitorAt(new Point(event.rootX(), event.rootY())).area();
    return new I3barProtocol.Click(
        block.name(),
        block.instance(),
        event.detail(),
        Lists.filter(MODIFIERS, name -> (event.state() & 1 << MODIFIERS.indexOf(name)) != 0),
        event.rootX(),
        event.rootY(),
        within.x() - hit.area().x(),
        within.y(),
        event.rootX() - monitor.x(),
        event.rootY() - monitor.y(),
        hit.area().width(),
        hit.area().height());
  }
}
