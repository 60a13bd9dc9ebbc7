package gar.menu;

import static java.util.Objects.requireNonNull;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.tree.WindowId;
import gar.ui.Insets;
import gar.ui.Item;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.View;
import gar.ui.Widget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The overview on one monitor.
 *
 * @param drag the window that the pointer carries, if any
 */
public record OverviewView(
    OverviewState overview,
    Monitor monitor,
    Map<WindowId, WindowCard> cards,
    @Nullable Drag drag,
    Look look)
    implements View {
  /**
   * A window that has left its slot, and is now in an {@code area} of the root, over a workspace or
   * none.
   */
  public record Drag(WindowId window, Rect area, OverviewPlan.@Nullable Desk over) {}

  /** A window or a workspace on the screen. */
  public record Shown(OverviewState.Target target, String text, boolean isSelected)
      implements Item {
    @Override
    public Optional<WindowId> window() {
      return Optional.ofNullable(target.window());
    }

    @Override
    public Optional<Integer> workspace() {
      return target.window() == null ? Optional.of(target.desk().number()) : Optional.empty();
    }
  }

  @Override
  public Widget build(TextMetrics metrics) {
    List<Widget> layers = new ArrayList<>();
    if (overview.state().isOn(overview.state().current(), monitor)) {
      layers.add(searchField(metrics));
    }
    Map<WindowId, OverviewState.Target> matching = new HashMap<>();
    overview.targets().stream()
        .filter(each -> each.window() != null)
        .forEach(each -> matching.put(each.window(), each));
    for (OverviewPlan.Desk desk :
        Lists.filter(overview.plan().desks(), each -> each.monitor().equals(monitor))) {
      layers.add(desk(desk));
      desk.slots().forEach(slot -> layers.add(slot(slot, matching.get(slot.window()))));
    }
    // What moves comes last, so that little has to be painted again.
    highlighted()
        .ifPresent(
            area ->
                layers.add(
                    at(
                        Widget.nothing()
                            .bordered(
                                look.theme().accent(),
                                Insets.all(look.px(3)),
                                look.px(look.theme().radius() / 2)),
                        area.inset(-look.px(2)))));
    if (drag != null) {
      layers.add(at(window(drag.window, drag.area), drag.area));
    }
    return new Widget.Layers(layers)
        .filled(look.theme().background(), 0)
        .sized(monitor.area().width(), monitor.area().height());
  }

  private Optional<Rect> highlighted() {
    return drag != null
        ? Optional.ofNullable(drag.over).map(OverviewPlan.Desk::area)
        : Optional.ofNullable(overview.selected()).map(OverviewState.Target::area);
  }

  private Widget searchField(TextMetrics metrics) {
    int unit = MenuParts.unit(look);
    Rect area =
        new Rect(0, 0, Math.min(26 * unit, monitor.area().width()), unit * 5 / 2)
            .centredOn(monitor.area());
    int radius = look.theme().radius() == 0 ? 0 : area.height() / 2;
    Widget field =
        MenuParts.field(
                overview.field(), "Type to find a window", area.width() - 2 * unit, look, metrics)
            .padded(Insets.of(unit / 2, unit))
            .bordered(
                overview.targets().isEmpty() ? look.theme().urgent() : look.theme().rule(),
                Insets.all(look.px(1)),
                radius)
            .filled(look.theme().shade(0.06), radius);
    return at(field, area.at(area.x(), monitor.area().y() + unit * 7 / 4));
  }

  private Widget desk(OverviewPlan.Desk desk) {
    int height = OverviewPlan.nameHeight(look);
    Rect area = desk.area();
    OverviewState.Target selected = overview.selected();
    boolean isSelected = selected != null && selected.window() == null && selected.desk() == desk;
    Widget name =
        Widget.text(
            desk.name(),
            look.font().bold(),
            desk.isShown() ? look.theme().accent() : look.theme().muted());
    Widget ground =
        (desk.slots().isEmpty() ? look.muted("Empty").aligned(0.5) : Widget.nothing())
            .bordered(look.theme().rule(), Insets.all(look.px(1)), 0)
            .filled(look.theme().shade(0.05), 0);
    return at(
        Widget.column(0, name.sized(Widget.NATURAL, height), ground.flexible())
            .standingFor(
                new Shown(new OverviewState.Target(desk, null, area), desk.name(), isSelected)),
        new Rect(area.x(), area.y() - height, area.width(), area.height() + height));
  }

  /** A window that does not match, or is being carried, leaves a blank. */
  private Widget slot(Slot slot, OverviewState.@Nullable Target target) {
    if (target == null || (drag != null && drag.window.equals(slot.window()))) {
      return at(Widget.nothing().filled(look.theme().shade(0.09), 0), slot.area());
    }
    return at(
        window(slot.window(), slot.area())
            .standingFor(
                new Shown(target, cardOf(slot.window()).title(), target == overview.selected())),
        slot.area());
  }

  /** The title lies over the foot of the picture, if the picture is large enough to spare it. */
  private Widget window(WindowId id, Rect area) {
    int unit = MenuParts.unit(look);
    int foot = area.height() >= 4 * unit && area.width() >= 4 * unit ? unit * 3 / 2 : 0;
    Rect rest = new Rect(0, 0, area.width(), area.height() - foot);
    Widget label =
        cardOf(id)
            .label(look)
            .padded(Insets.of(0, unit * 2 / 5))
            .filled(look.theme().shade(0.14), 0);
    return new Widget.Layers(
            List.of(
                cardOf(id).picture(rest, look).at(rest),
                label.at(new Rect(0, rest.height(), area.width(), foot))))
        .bordered(look.theme().muted(), Insets.all(look.px(1)), 0);
  }

  private WindowCard cardOf(WindowId window) {
    return requireNonNull(cards.get(window));
  }

  private Widget at(Widget widget, Rect onRoot) {
    return widget.at(onRoot.at(onRoot.x() - monitor.area().x(), onRoot.y() - monitor.area().y()));
  }
}
