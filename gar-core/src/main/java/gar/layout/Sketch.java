package gar.layout;

import gar.api.ContainerKind;
import gar.collect.Lists;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.Placeholder;
import java.util.List;
import java.util.stream.IntStream;

/** The tree that a {@link LayoutFunction} returns, which names tiles by their places in a list. */
public sealed interface Sketch {
  /** Makes the tree to lay out. */
  Node fill(List<Node> tiles);

  boolean hasTile();

  /** The tile at an index, from zero. */
  record Tile(int index) implements Sketch {
    @Override
    public Node fill(List<Node> tiles) {
      return tiles.get(index);
    }

    @Override
    public boolean hasTile() {
      return true;
    }
  }

  /** A place that stays empty. */
  record Empty() implements Sketch {
    @Override
    public Node fill(List<Node> tiles) {
      return Placeholder.EMPTY;
    }

    @Override
    public boolean hasTile() {
      return false;
    }
  }

  /** A split or a group of tabs, with a weight for each child. */
  record Branch(ContainerKind kind, List<Sketch> children, List<Double> weights) implements Sketch {
    @Override
    public Node fill(List<Node> tiles) {
      return Container.of(kind)
          .withChildren(
              Container.rescaled(
                  IntStream.range(0, children.size())
                      .mapToObj(
                          i -> new Container.Child(children.get(i).fill(tiles), weights.get(i)))
                      .toList()));
    }

    @Override
    public boolean hasTile() {
      return Lists.any(children, Sketch::hasTile);
    }
  }
}
