package gar.store;

import gar.catalogue.Parameter;
import gar.catalogue.Plain;
import gar.catalogue.Refusal;
import gar.catalogue.Type;
import gar.catalogue.Words;
import gar.control.Views;
import gar.model.Blueprint;
import gar.model.Lists;
import gar.model.Placement;
import gar.model.Rect;
import gar.model.Split;
import gar.model.Tile;
import gar.model.Tiling;
import gar.model.Tree;
import gar.model.WindowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts that both formats share, to and from plain values. */
final class Shapes {
  private static final Type<Double> RATIO = Type.number(1e-9, 1 - 1e-9);
  private static final Type<Integer> COORDINATE = Type.integer(-1 << 20, 1 << 20);
  private static final Type<Integer> LENGTH = Type.integer(1, 1 << 20);

  private Shapes() {}

  /** {@code leaf} says what stands for a window. */
  static Map<String, @Nullable Object> write(Tiling tiling, Function<WindowId, Object> leaf) {
    Tree tree = tiling.tree();
    return Plain.object(
        "layout",
        Words.of(tiling.layout()),
        "master_ratio",
        tiling.masterRatio(),
        "nodes",
        tree == null ? null : write(tree, leaf));
  }

  static Tiling readTiling(Doc doc, Function<Doc, WindowId> leaf) {
    return new Tiling(
        doc.get("nodes").ifPresent(nodes -> readTree(nodes, leaf)).orElse(null),
        doc.get("layout").as(Parameter.LAYOUT.type()),
        doc.get("master_ratio").as(RATIO));
  }

  /**
   * A place that is still empty is its class and instance, and one that is taken is the window's
   * id.
   */
  static Map<String, @Nullable Object> write(Blueprint blueprint) {
    Map<WindowId, Object> empty = new HashMap<>();
    blueprint
        .vacancies()
        .forEach(
            place ->
                empty.put(
                    place.id(),
                    Plain.object("class", place.className(), "instance", place.instance())));
    return write(blueprint.tiling(), id -> empty.getOrDefault(id, id.value()));
  }

  static Blueprint readBlueprint(Doc doc) {
    List<Blueprint.Vacancy> places = new ArrayList<>();
    Tiling tiling =
        readTiling(
            doc,
            leaf -> {
              if (leaf.value() instanceof Number) {
                return new WindowId(leaf.as(Type.WINDOW));
              }
              WindowId id = new WindowId(-1 - places.size());
              places.add(
                  new Blueprint.Vacancy(id, leaf.get("class").text(), leaf.get("instance").text()));
              return id;
            });
    if (places.isEmpty()) {
      throw new Refusal("the layout has no place for a window");
    }
    return new Blueprint(tiling, List.copyOf(places));
  }

  static @Nullable Object write(@Nullable Placement placement) {
    return placement == null
        ? null
        : Plain.object(
            "rect", Views.rect(placement.rect()), "monitor", Views.rect(placement.monitor()));
  }

  /** A window that floats must have one. */
  static @Nullable Placement readPlacement(Doc doc, boolean floating) {
    return doc.value() == null && !floating
        ? null
        : new Placement(readRect(doc.get("rect")), readRect(doc.get("monitor")));
  }

  static Rect readRect(Doc doc) {
    return new Rect(
        doc.get("x").as(COORDINATE),
        doc.get("y").as(COORDINATE),
        doc.get("width").as(LENGTH),
        doc.get("height").as(LENGTH));
  }

  private static Object write(Tree tree, Function<WindowId, Object> leaf) {
    if (tree instanceof Split split) {
      return Plain.object(
          "split",
          split.sideBySide() ? "vertical" : "horizontal",
          "ratio",
          split.ratio(),
          "children",
          List.of(write(split.first(), leaf), write(split.second(), leaf)));
    }
    Tile tile = (Tile) tree;
    return Plain.object(
        "windows", Lists.map(tile.windows(), leaf), "style", Words.of(tile.style()));
  }

  private static Tree readTree(Doc doc, Function<Doc, WindowId> leaf) {
    if (doc.get("split").value() == null) {
      List<WindowId> windows = doc.get("windows").each(leaf);
      if (windows.isEmpty()) {
        throw new Refusal("a tile has no window");
      }
      return new Tile(windows, doc.get("style").as(Parameter.STYLE.type()));
    }
    List<Tree> children = doc.get("children").each(child -> readTree(child, leaf));
    if (children.size() != 2) {
      throw new Refusal("a split has " + children.size() + " children");
    }
    return new Split(
        doc.get("split").as(Type.oneOf("vertical", "horizontal")).equals("vertical"),
        doc.get("ratio").as(RATIO),
        children.get(0),
        children.get(1));
  }
}
