package gar.layout.masterstack;

import gar.api.ContainerKind;
import gar.layout.Layout;
import gar.layout.LayoutContext;
import gar.layout.MasterRatio;
import gar.layout.Shares;
import gar.layout.bsp.TreeLayout;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.Zipper;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;

/** Shows the first tile at the left, and the others in a column beside it. */
public record MasterStackLayout(MasterRatio ratio) implements TreeLayout {
  public MasterStackLayout() {
    this(MasterRatio.EVEN);
  }

  @Override
  public String name() {
    return "master_stack";
  }

  @Override
  public boolean showsTheTree() {
    return false;
  }

  @Override
  public Node shownTree(LayoutContext context) {
    List<Node> tiles = context.root().tiles();
    return tiles.size() == 1
        ? tiles.get(0)
        : Container.pair(
            ContainerKind.ROW,
            ratio.share(),
            tiles.get(0),
            Container.evenly(ContainerKind.COLUMN, tiles.subList(1, tiles.size())));
  }

  /** Only the line beside the master can move. */
  @Override
  public Edit withWeights(LayoutContext context, Zipper split, IntToDoubleFunction weight) {
    return (split.isRoot()
            ? new MasterStackLayout(new MasterRatio(Shares.rounded(weight.applyAsDouble(0))))
            : this)
        .edit(context, context.root());
  }

  @Override
  public Edit equalize(LayoutContext context, ToIntFunction<Node> share) {
    return new MasterStackLayout().edit(context, context.root());
  }

  @Override
  public Map<String, Object> state() {
    return ratio.state();
  }

  @Override
  public Layout withState(Map<String, Object> state) {
    return new MasterStackLayout(MasterRatio.of(state));
  }

  @Override
  public String title() {
    return "Master and stack";
  }
}
