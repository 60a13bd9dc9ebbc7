package gar.bar.modules;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.collect.Lists;
import gar.layout.TileGeometry;
import gar.model.Workspace;
import gar.placement.Tiles;
import gar.tree.WindowId;
import gar.ui.Colors;
import java.util.List;

/** The workspace's layout, with "3/8" where it hides windows. A click takes the next layout. */
final class LayoutModule implements BarModule {
  @Override
  public List<BarBlock> blocks(Context context) {
    Workspace shown = context.shown();
    List<WindowId> tiles = shown.tiling().windows();
    boolean hidesAny =
        tiles.size() > 1
            && (shown.layout().pilesTiles()
                || Lists.any(tiles, shown::isInHiddenTab)
                || (shown.strip().isPresent()
                    && hasColumnOutOfView(Tiles.of(context.state(), shown))));
    String place =
        hidesAny
            ? " "
                + (tiles.indexOf(shown.focusHistory().latestIn(shown.root())) + 1)
                + "/"
                + tiles.size()
            : "";
    return BarBlock.line(shown.layout().title() + place);
  }

  @Override
  public List<Call> click(Context context, BarBlock block, int button) {
    String step = button == LEFT_BUTTON || button == WHEEL_DOWN ? "next" : "prev";
    return List.of(
        Call.to(Command.FOCUS_MONITOR).with(Parameter.TARGET, context.monitor().name()),
        Call.to(Command.LAYOUT).with(Parameter.LAYOUT, step));
  }

  @Override
  public BlockStyle style() {
    return BlockStyle.colors(
        theme ->
            Colors.blend(
                theme.muted(), theme.background(), Colors.isLight(theme.background()) ? 0 : 0.23),
        null);
  }

  private static boolean hasColumnOutOfView(TileGeometry tiles) {
    return Lists.any(
        tiles.columns(),
        column -> column.right() <= tiles.area().x() || column.x() >= tiles.area().right());
  }
}
