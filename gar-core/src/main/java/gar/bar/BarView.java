package gar.bar;

import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.BarSettings;
import gar.model.Monitor;
import gar.model.State;
import gar.placement.BarArea;
import gar.scene.StackPosition;
import gar.scene.Surface;
import gar.ui.Colors;
import gar.ui.Font;
import gar.ui.Insets;
import gar.ui.Look;
import gar.ui.TextMetrics;
import gar.ui.Theme;
import gar.ui.View;
import gar.ui.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The bar of one monitor. It is no record, because comparing two states would take longer than
 * building its widgets.
 */
public final class BarView implements View {
  private static final String KEY_PREFIX = "bar ";

  public final Monitor monitor;
  private final State state;
  private final Bar bar;
  private final Map<String, List<BarBlock>> said;
  private final Rect area;
  private final boolean isComposited;

  private BarView(
      State state,
      Bar bar,
      Map<String, List<BarBlock>> said,
      Monitor monitor,
      Rect area,
      boolean isComposited) {
    this.state = state;
    this.bar = bar;
    this.said = said;
    this.monitor = monitor;
    this.area = area;
    this.isComposited = isComposited;
  }

  /**
   * Makes one surface for each bar. A hidden one lies above the screen, since some tray icons end
   * when their tray does.
   *
   * @param said the blocks that each module's feed last gave
   */
  public static List<Surface> surfaces(
      State state, Bar bar, Map<String, List<BarBlock>> said, boolean isComposited) {
    List<Surface> surfaces = new ArrayList<>();
    for (Monitor monitor : state.monitors()) {
      Rect area = BarArea.unlessHidden(state, monitor).orElse(null);
      if (area != null) {
        surfaces.add(
            new Surface(
                keyOf(monitor),
                BarArea.isInSight(state) ? area : area.at(area.x(), -2 * area.height()),
                StackPosition.OF_A_BAR,
                new BarView(state, bar, said, monitor, area, isComposited)));
      }
    }
    return surfaces;
  }

  public static String keyOf(Monitor monitor) {
    return KEY_PREFIX + monitor.name();
  }

  public static boolean isBar(String surfaceKey) {
    return surfaceKey.startsWith(KEY_PREFIX);
  }

  /** Gives the side of the tray's icons. */
  public static int trayIconSide(State state, Bar bar) {
    double scale = state.screen().scale();
    BarSettings place = state.settings().bar();
    return BlockWidgets.traySide(
        place == null
            ? 0
            : Look.scaled(place.height(), scale)
                - bar.padding().map(side -> Look.scaled(side, scale)).down());
  }

  /** Gives the square of a tray's icon within its block. */
  public static Rect traySquare(Rect block) {
    int side = BlockWidgets.traySide(block.height());
    return block.sized(side, side).centredOn(block);
  }

  @Override
  public int background() {
    return Colors.rgb(bar.theme(state.settings()).background());
  }

  @Override
  public boolean isTranslucent() {
    return isComposited && (bar.radius() > 0 || Colors.alpha(bar.ground(state.settings())) < 255);
  }

  @Override
  public Widget build(TextMetrics metrics) {
    Theme theme = bar.theme(state.settings());
    double scale = state.screen().scale();
    Insets padding = bar.padding().map(side -> Look.scaled(side, scale));
    Rect inner = padding.inside(area);
    BlockWidgets widgets =
        new BlockWidgets(
            theme,
            new Font(bar.fonts().isEmpty() ? List.of(theme.font()) : bar.fonts(), scale, false),
            bar.separator().in(theme),
            inner.height(),
            metrics);
    Widget row =
        new BarRow(
                Lists.map(List.of(bar.left(), bar.center(), bar.right()), this::partsOf),
                inner.width(),
                widgets.px(bar.spacing()),
                widgets)
            .build();
    return row.padded(padding)
        .filled(
            isComposited ? bar.ground(state.settings()) : theme.background(),
            widgets.px(bar.radius()))
        .sized(area.width(), area.height());
  }

  private List<BarRow.Part> partsOf(List<ShownModule> side) {
    List<BarRow.Part> parts = new ArrayList<>();
    for (ShownModule each : side) {
      List<BarBlock> blocks =
          each.module()
              .blocks(
                  new BarModule.Context(state, monitor, said.getOrDefault(each.name(), List.of())));
      if (!blocks.isEmpty()) {
        parts.add(
            new BarRow.Part(
                each,
                blocks,
                Math.max(
                    0, Lists.map(blocks, BarBlock::name).indexOf(state.shownOn(monitor).name()))));
      }
    }
    return parts;
  }
}
