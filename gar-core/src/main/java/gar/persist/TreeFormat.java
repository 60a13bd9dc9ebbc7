package gar.persist;

import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.ipc.Json;
import gar.model.Lists;
import gar.model.SavedLayout;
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

/** The parts that both file formats share, as records, to and from the model. */
final class TreeFormat {
  static final ValueType<Double> RATIO = ValueType.number(1e-9, 1 - 1e-9);

  /** What every file begins with. */
  record Header(String format, int version) {}

  record TilingRecord(String layout, double masterRatio, @Nullable Node nodes) {}

  /** A split, with the first three fields, or a tile. A window is its id, or a {@link Place}. */
  record Node(
      @Nullable String split,
      @Nullable Double ratio,
      @Nullable List<Node> children,
      @Nullable List<Object> windows,
      @Nullable String style) {}

  record Place(String className, String instance) {}

  private TreeFormat() {}

  /** Parses a file's content, if it is of a format and a version that this gar knows. */
  static <T extends Record> T parse(byte[] json, Header newest, Class<T> type) {
    Header header = Json.read(json, Header.class);
    ValueType.oneOf(newest.format).parse("format", header.format);
    if (ValueType.integer(1, Integer.MAX_VALUE).parse("version", header.version) > newest.version) {
      throw new CommandException(
          "it is in version " + header.version + " of the format, from a newer gar");
    }
    return Json.read(json, type);
  }

  static TilingRecord write(Tiling tiling) {
    return write(tiling, WindowId::value);
  }

  static TilingRecord write(SavedLayout layout) {
    Map<WindowId, Object> empty = new HashMap<>();
    layout
        .placeholders()
        .forEach(place -> empty.put(place.id(), new Place(place.className(), place.instance())));
    return write(layout.tiling(), id -> empty.getOrDefault(id, id.value()));
  }

  static Tiling readTiling(TilingRecord saved) {
    return read(saved, leaf -> new WindowId(ValueType.WINDOW.parse("a window", leaf)));
  }

  static SavedLayout readLayout(TilingRecord saved) {
    List<SavedLayout.Placeholder> places = new ArrayList<>();
    Tiling tiling =
        read(
            saved,
            leaf -> {
              if (leaf instanceof Number) {
                return new WindowId(ValueType.WINDOW.parse("a window", leaf));
              }
              Place place = Json.read(Json.write(leaf), Place.class);
              WindowId id = new WindowId(-1 - places.size());
              places.add(new SavedLayout.Placeholder(id, place.className, place.instance));
              return id;
            });
    if (places.isEmpty()) {
      throw new CommandException("the layout has no place for a window");
    }
    return new SavedLayout(tiling, List.copyOf(places));
  }

  private static TilingRecord write(Tiling tiling, Function<WindowId, Object> leaf) {
    Tree tree = tiling.tree();
    return new TilingRecord(
        EnumNames.of(tiling.layout()),
        tiling.masterRatio(),
        tree == null ? null : write(tree, leaf));
  }

  private static Node write(Tree tree, Function<WindowId, Object> leaf) {
    if (tree instanceof Split split) {
      List<Node> children = List.of(write(split.first(), leaf), write(split.second(), leaf));
      return new Node(
          split.sideBySide() ? "vertical" : "horizontal", split.ratio(), children, null, null);
    }
    Tile tile = (Tile) tree;
    return new Node(null, null, null, Lists.map(tile.windows(), leaf), EnumNames.of(tile.style()));
  }

  private static Tiling read(TilingRecord saved, Function<Object, WindowId> leaf) {
    return new Tiling(
        saved.nodes == null ? null : read(saved.nodes, leaf),
        Parameter.LAYOUT.type().parse("layout", saved.layout),
        RATIO.parse("master_ratio", saved.masterRatio));
  }

  private static Tree read(Node node, Function<Object, WindowId> leaf) {
    if (node.split == null) {
      if (node.windows == null || node.windows.isEmpty()) {
        throw new CommandException("a tile has no window");
      }
      return new Tile(
          Lists.map(node.windows, leaf), Parameter.STYLE.type().parse("style", node.style));
    } else if (node.children == null || node.children.size() != 2) {
      throw new CommandException("a split does not have two children");
    }
    return new Split(
        ValueType.oneOf("vertical", "horizontal").parse("split", node.split).equals("vertical"),
        RATIO.parse("ratio", node.ratio),
        read(node.children.get(0), leaf),
        read(node.children.get(1), leaf));
  }
}
