package gar.command;

import gar.api.TabStyle;
import gar.model.Split;
import gar.model.Tile;
import gar.model.Tree;
import gar.model.WindowId;
import java.util.stream.IntStream;

/** Literals for trees: {@code row(1, column(2, tabs(3, 4)))}. A number is a window. */
public final class Trees {
  private Trees() {}

  public static Tree tile(int window) {
    return tabs(window);
  }

  public static Tree row(Object left, Object right) {
    return new Split(true, 0.5, node(left), node(right));
  }

  public static Tree column(Object upper, Object lower) {
    return new Split(false, 0.5, node(upper), node(lower));
  }

  public static Tree tabs(int... windows) {
    return new Tile(IntStream.of(windows).mapToObj(WindowId::new).toList(), TabStyle.TABBED);
  }

  /** A tree without its ratios and tab styles, to compare with a literal. */
  public static Tree shape(Tree tree) {
    if (tree instanceof Split split) {
      return new Split(split.sideBySide(), 0.5, shape(split.first()), shape(split.second()));
    }
    return tree == null ? null : new Tile(tree.windows(), TabStyle.TABBED);
  }

  private static Tree node(Object part) {
    return part instanceof Integer window ? tile(window) : (Tree) part;
  }
}
