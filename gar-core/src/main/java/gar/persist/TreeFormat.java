package gar.persist;

import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.JsonValues;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.model.FloatGeometry;
import gar.model.Lists;
import gar.model.Rect;
import gar.model.SavedLayout;
import gar.model.Split;
import gar.model.Tile;
import gar.model.Tiling;
import gar.model.Tree;
import gar.model.WindowId;
import gar.view.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts that both formats share, to and from plain values. */
final class TreeFormat {
  private static final ValueType<Double> RATIO = ValueType.number(1e-9, 1 - 1e-9);
  private static final ValueType<Integer> COORDINATE = ValueType.integer(-1 << 20, 1 << 20);
  private static final ValueType<Integer> LENGTH = ValueType.integer(1, 1 << 20);

  private TreeFormat() {}

  /** {@code leaf} says what stands for a window. */
  static Map<String, @Nullable Object> write(Tiling tiling, Function<WindowId, Object> leaf) {
    Tree tree = tiling.tree();
    return JsonValues.object(
        "layout",
        EnumNames.of(tiling.layout()),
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
  static Map<String, @Nullable Object> write(SavedLayout savedLayout) {
    Map<WindowId, Object> empty = new HashMap<>();
    savedLayout
        .placeholders()
        .forEach(
            place ->
                empty.put(
                    place.id(),
                    JsonValues.object("class", place.className(), "instance", place.instance())));
    return write(savedLayout.tiling(), id -> empty.getOrDefault(id, id.value()));
  }

  static SavedLayout readBlueprint(Doc doc) {
    List<SavedLayout.Placeholder> places = new ArrayList<>();
    Tiling tiling =
        readTiling(
            doc,
            leaf -> {
              if (leaf.value() instanceof Number) {
                return new WindowId(leaf.as(ValueType.WINDOW));
              }
              WindowId id = new WindowId(-1 - places.size());
              places.add(
                  new SavedLayout.Placeholder(
                      id, leaf.get("class").text(), leaf.get("instance").text()));
              return id;
            });
    if (places.isEmpty()) {
      throw new CommandException("the layout has no place for a window");
    }
    return new SavedLayout(tiling, List.copyOf(places));
  }

  static @Nullable Object write(@Nullable FloatGeometry floatGeometry) {
    return floatGeometry == null
        ? null
        : JsonValues.object(
            "rect",
            Queries.rect(floatGeometry.rect()),
            "monitor",
            Queries.rect(floatGeometry.monitor()));
  }

  /** A window that floats must have one. */
  static @Nullable FloatGeometry readPlacement(Doc doc, boolean floating) {
    return doc.value() == null && !floating
        ? null
        : new FloatGeometry(readRect(doc.get("rect")), readRect(doc.get("monitor")));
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
      return JsonValues.object(
          "split",
          split.sideBySide() ? "vertical" : "horizontal",
          "ratio",
          split.ratio(),
          "children",
          List.of(write(split.first(), leaf), write(split.second(), leaf)));
    }
    Tile tile = (Tile) tree;
    return JsonValues.object(
        "windows", Lists.map(tile.windows(), leaf), "style", EnumNames.of(tile.style()));
  }

  private static Tree readTree(Doc doc, Function<Doc, WindowId> leaf) {
    if (doc.get("split").value() == null) {
      List<WindowId> windows = doc.get("windows").each(leaf);
      if (windows.isEmpty()) {
        throw new CommandException("a tile has no window");
      }
      return new Tile(windows, doc.get("style").as(Parameter.STYLE.type()));
    }
    List<Tree> children = doc.get("children").each(child -> readTree(child, leaf));
    if (children.size() != 2) {
      throw new CommandException("a split has " + children.size() + " children");
    }
    return new Split(
        doc.get("split").as(ValueType.oneOf("vertical", "horizontal")).equals("vertical"),
        doc.get("ratio").as(RATIO),
        children.get(0),
        children.get(1));
  }
}
