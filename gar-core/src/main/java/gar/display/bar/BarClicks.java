package gar.display.bar;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.WorkspaceKey;
import gar.bar.BarModules;
import gar.bar.I3barProtocol;
import gar.collect.Lists;
import gar.command.Store;
import gar.config.BoundAction;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.BarBlock;
import gar.model.BarSettings;
import gar.model.Monitor;
import gar.model.State;
import gar.model.Workspace;
import gar.paint.BarLayout;
import gar.scene.Surface;
import gar.x11.protocol.Event.ButtonEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What a click or the wheel does on a bar. */
record BarClicks(Store store, BarModules modules, BiConsumer<String, BoundAction> runner) {
  private static final int LEFT = 1;
  private static final int WHEEL_UP = 4;
  private static final int WHEEL_DOWN = 5;
  private static final List<String> MODIFIERS =
      List.of("Shift", "Lock", "Control", "Mod1", "Mod2", "Mod3", "Mod4", "Mod5");

  void on(ButtonEvent event, Surface bar, BarLayout layout) {
    Point within = new Point(event.rootX() - bar.rect().x(), event.rootY() - bar.rect().y());
    BarLayout.Placed hit =
        layout.items().stream()
            .filter(each -> each.area().contains(within))
            .findFirst()
            .orElse(null);
    String module = hit == null ? BarSettings.WORKSPACES : hit.item().module();
    Optional<BoundAction> own = modules.actionAt(module, event.detail());
    if (hit != null) {
      modules.click(module, click(event, within, hit));
    }
    if (own.isPresent()) {
      runner.accept(module, own.get());
    } else if (module.equals(BarSettings.WORKSPACES)
        && (event.detail() == WHEEL_UP || event.detail() == WHEEL_DOWN)) {
      step(store.state().screen().monitorAt(bar.rect()), event.detail() == WHEEL_UP ? -1 : 1);
    } else if (hit != null && module.equals(BarSettings.WORKSPACES) && event.detail() == LEFT) {
      Lists.filter(
              store.state().workspaces(), each -> each.name().equals(hit.item().block().name()))
          .forEach(this::goTo);
    }
  }

  private void step(Monitor monitor, int by) {
    State state = store.state();
    List<Workspace> listed =
        Lists.filter(state.workspacesOn(monitor), each -> each.isOccupied() || state.isShown(each));
    int next = Lists.map(listed, state::isShown).indexOf(true) + by;
    if (next >= 0 && next < listed.size()) {
      goTo(listed.get(next));
    }
  }

  /**
   * Its monitor comes first, so that no setting brings the workspace to another, or goes back from
   * it.
   */
  private void goTo(Workspace workspace) {
    store.runTransaction(
        () -> {
          store.dispatch(
              Call.to(Command.FOCUS_MONITOR)
                  .with(Parameter.TARGET, store.state().monitorOf(workspace).name()));
          if (!store.state().isCurrent(workspace)) {
            store.dispatch(
                Call.to(Command.WORKSPACE)
                    .with(Parameter.NUMBER, new WorkspaceKey.Named(workspace.name())));
          }
        });
  }

  private I3barProtocol.Click click(ButtonEvent event, Point within, BarLayout.Placed hit) {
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
