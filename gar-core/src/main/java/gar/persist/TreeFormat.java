package gar.persist;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.ipc.Json;
import gar.layout.MasterRatio;
import gar.layout.registry.Layouts;
import gar.model.SavedLayout;
import gar.model.Tiling;
import gar.rules.WindowMatch;
import gar.tree.ColumnWidth;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts that both file formats share, as records, to and from the model. */
final class TreeFormat {
  static final ValueType<Double> RATIO = ValueType.number(1e-9, 1 - 1e-9);
  static final ValueType<ContainerKind> KIND = ValueType.oneOf(ContainerKind.values());
  static final ValueType<Integer> ID = ValueType.integer(0, Integer.MAX_VALUE / 2);

  /** What every file begins with. */
  record Header(String format, int version) {}

  /**
   * A tiling. Version 2 had {@code masterRatio} and {@code workspaceLayout}, and version 3 has the
   * layouts' {@code state} instead.
   */
  record TilingRecord(
      String layout,
      @Nullable Double masterRatio,
      @Nullable String workspaceLayout,
      @Nullable Map<String, Object> state,
      NodeRecord root,
      @Nullable List<NodeRecord> floating,
      @Nullable NodeRecord setAside) {}

  record WidthRecord(double share, double phase) {}

  /**
   * A container, with the first six fields; a {@code window}; or an empty place, with the next
   * three. A column of a strip also has a {@code width}.
   */
  record NodeRecord(
      @Nullable Integer id,
      @Nullable String kind,
      @Nullable String lastSplit,
      @Nullable Boolean explicit,
      @Nullable List<Double> weights,
      @Nullable List<NodeRecord> children,
      @Nullable Integer window,
      @Nullable String className,
      @Nullable String instance,
      @Nullable List<Map<String, String>> swallows,
      @Nullable WidthRecord width) {
    NodeRecord with(@Nullable WidthRecord other) {
      return new NodeRecord(
          id, kind, lastSplit, explicit, weights, children, window, className, instance, swallows,
          other);
    }

    static NodeRecord container(String kind, List<Double> weights, List<NodeRecord> children) {
      return new NodeRecord(
          null, kind, null, null, weights, children, null, null, null, null, null);
    }

    static NodeRecord window(int id) {
      return new NodeRecord(null, null, null, null, null, null, id, null, null, null, null);
    }

    static NodeRecord place(String className, String instance) {
      return new NodeRecord(
          null, null, null, null, null, null, null, className, instance, null, null);
    }

    static NodeRecord place(Placeholder place) {
      return new NodeRecord(
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          place.className(),
          place.instance(),
          place.criteria().isEmpty() ? null : place.criteria(),
          null);
    }
  }

  private TreeFormat() {}

  /** The version of a file's content, if it is of a format and a version that this gar knows. */
  static int versionOf(byte[] json, Header newest) {
    Header header = Json.read(json, Header.class);
    ValueType.oneOf(newest.format).parse("format", header.format);
    if (ValueType.integer(1, Integer.MAX_VALUE).parse("version", header.version) > newest.version) {
      throw new CommandException(
          "it is in version " + header.version + " of the format, from a newer gar");
    }
    return header.version;
  }

  static TilingRecord write(Tiling tiling) {
    Map<String, Object> state = tiling.layoutState();
    return new TilingRecord(
        tiling.layout().name(),
        null,
        null,
        state.isEmpty() ? null : state,
        write(tiling.root()),
        tiling.floating().isEmpty() ? null : Lists.map(tiling.floating(), TreeFormat::write),
        tiling.setAside().size() == 0 ? null : write(tiling.setAside()));
  }

  static Tiling readTiling(TilingRecord saved) {
    return read(saved, TreeFormat::window);
  }

  static SavedLayout readLayout(TilingRecord saved) {
    SavedLayout layout =
        new SavedLayout(read(saved, TreeFormat::placeOrWindow).withFloating(List.of()));
    if (layout.placeholders().isEmpty()) {
      throw new CommandException("the layout has no place for a window");
    }
    return layout;
  }

  static @Nullable WidthRecord write(@Nullable ColumnWidth width) {
    return width == null ? null : new WidthRecord(width.share(), width.phase());
  }

  static @Nullable ColumnWidth read(@Nullable WidthRecord saved) {
    return saved == null
        ? null
        : new ColumnWidth(
            ValueType.number(1e-9, 1).parse("a column's share", saved.share),
            ValueType.number(0, 1).parse("phase", saved.phase));
  }

  /** Checks the criteria of a place from one of i3's layout files. */
  static Map<String, String> criteria(Map<?, ?> fields) {
    Map<String, String> criteria = new TreeMap<>();
    fields.forEach((key, value) -> criteria.put(String.valueOf(key), String.valueOf(value)));
    WindowMatch.ofPlace(criteria);
    return criteria;
  }

  /** Leaves out the fields that are as in a new container. */
  private static NodeRecord write(Node node) {
    if (!(node instanceof Container container)) {
      return node instanceof Placeholder place
          ? NodeRecord.place(place)
          : NodeRecord.window(((Leaf) node).window().value());
    }
    return new NodeRecord(
        container.id() == Container.UNNUMBERED ? null : container.id(),
        EnumNames.of(container.kind()),
        container.lastSplit() == ContainerKind.ROW ? null : EnumNames.of(container.lastSplit()),
        container.explicit() ? true : null,
        Lists.map(container.children(), Container.Child::weight),
        Lists.map(container.children(), child -> write(child.node()).with(write(child.width()))),
        null,
        null,
        null,
        null,
        null);
  }

  private static Tiling read(TilingRecord saved, Function<NodeRecord, Node> leaf) {
    Map<String, Object> state = new HashMap<>(requireNonNullElse(saved.state, Map.of()));
    state.values().removeIf(Objects::isNull);
    if (saved.masterRatio != null) {
      state.putAll(new MasterRatio(saved.masterRatio).state());
    }
    if (saved.workspaceLayout != null) {
      state.put("workspace_layout", saved.workspaceLayout);
    }
    // A wrong value is refused now, and not when the user comes to the layout that it is for.
    Layouts.BUILT_IN.forEach(layout -> layout.withState(state));
    Tiling empty =
        Tiling.EMPTY
            .withLayout(ValueType.LAYOUT.parse("layout", saved.layout), state)
            .withFloating(
                Lists.map(
                    requireNonNullElse(saved.floating, List.<NodeRecord>of()),
                    each -> container(each, TreeFormat::window)))
            .withSetAside(
                saved.setAside == null
                    ? Tiling.NO_TILES
                    : container(saved.setAside, TreeFormat::window));
    Container root = container(saved.root, leaf);
    return root.equals(Tiling.NO_TILES) ? empty : empty.withTree(root);
  }

  private static Node placeOrWindow(NodeRecord leaf) {
    return leaf.className == null || leaf.instance == null
        ? window(leaf)
        : new Placeholder(
            leaf.className,
            leaf.instance,
            leaf.swallows == null ? List.of() : Lists.map(leaf.swallows, TreeFormat::criteria));
  }

  private static Node window(NodeRecord leaf) {
    return new Leaf(
        new WindowId(ValueType.integer(1, Integer.MAX_VALUE).parse("a window", leaf.window)));
  }

  private static Container container(NodeRecord saved, Function<NodeRecord, Node> leaf) {
    if (saved.children == null
        || saved.weights == null
        || saved.weights.size() != saved.children.size()) {
      throw new CommandException("a container does not have one weight for each child");
    }
    List<Container.Child> children = new ArrayList<>();
    double sum = 0;
    for (NodeRecord child : saved.children) {
      if (child.children != null && child.children.isEmpty()) {
        throw new CommandException("a container has no window");
      }
      double weight =
          Math.max(
              1e-9, ValueType.number(0, 1).parse("a weight", saved.weights.get(children.size())));
      children.add(
          new Container.Child(
              child.kind == null ? leaf.apply(child) : container(child, leaf),
              weight,
              read(child.width)));
      sum += weight;
    }
    return new Container(
        ID.parse("id", requireNonNullElse(saved.id, Container.UNNUMBERED)),
        KIND.parse("kind", saved.kind),
        Parameter.FLIP_KIND.type().parse("last_split", requireNonNullElse(saved.lastSplit, "row")),
        requireNonNullElse(saved.explicit, false),
        Math.abs(sum - 1) < 1e-6 ? List.copyOf(children) : Container.rescaled(children));
  }
}
