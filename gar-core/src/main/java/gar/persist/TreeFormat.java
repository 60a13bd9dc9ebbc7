package gar.persist;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.collect.Lists;
import gar.ipc.Json;
import gar.model.SavedLayout;
import gar.model.Tiling;
import gar.rules.WindowMatch;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts that both file formats share, as records, to and from the model. */
final class TreeFormat {
  static final ValueType<Double> RATIO = ValueType.number(1e-9, 1 - 1e-9);
  static final ValueType<ContainerKind> KIND = ValueType.oneOf(ContainerKind.values());
  static final ValueType<Integer> ID = ValueType.integer(0, Integer.MAX_VALUE / 2);

  /** What every file begins with. */
  record Header(String format, int version) {}

  record TilingRecord(
      String layout, double masterRatio, @Nullable String workspaceLayout, NodeRecord root) {}

  /**
   * A container, with the first six fields; a {@code window}; or an empty place, with the last
   * three.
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
      @Nullable List<Map<String, String>> swallows) {
    static NodeRecord container(String kind, List<Double> weights, List<NodeRecord> children) {
      return new NodeRecord(null, kind, null, null, weights, children, null, null, null, null);
    }

    static NodeRecord window(int id) {
      return new NodeRecord(null, null, null, null, null, null, id, null, null, null);
    }

    static NodeRecord place(String className, String instance) {
      return new NodeRecord(null, null, null, null, null, null, null, className, instance, null);
    }

    static NodeRecord place(SavedLayout.Placeholder place) {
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
          place.swallows().isEmpty()
              ? null
              : Lists.map(place.swallows(), SavedLayout.Swallow::criteria));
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
    return write(tiling, Map.of());
  }

  static TilingRecord write(SavedLayout layout) {
    Map<WindowId, NodeRecord> places = new HashMap<>();
    layout.placeholders().forEach(place -> places.put(place.id(), NodeRecord.place(place)));
    return write(layout.tiling(), places);
  }

  static Tiling readTiling(TilingRecord saved) {
    return read(saved, TreeFormat::window);
  }

  static SavedLayout readLayout(TilingRecord saved) {
    List<SavedLayout.Placeholder> places = new ArrayList<>();
    Tiling tiling =
        read(
            saved,
            leaf -> {
              if (leaf.className == null || leaf.instance == null) {
                return window(leaf);
              }
              WindowId id = new WindowId(-1 - places.size());
              places.add(
                  new SavedLayout.Placeholder(
                      id,
                      leaf.className,
                      leaf.instance,
                      leaf.swallows == null
                          ? List.of()
                          : Lists.map(leaf.swallows, WindowMatch::swallow)));
              return id;
            });
    if (places.isEmpty()) {
      throw new CommandException("the layout has no place for a window");
    }
    return new SavedLayout(tiling, List.copyOf(places));
  }

  private static TilingRecord write(Tiling tiling, Map<WindowId, NodeRecord> places) {
    return new TilingRecord(
        tiling.layoutName(),
        tiling.masterRatio(),
        tiling.workspaceLayout() == null ? null : EnumNames.of(tiling.workspaceLayout()),
        write(tiling.root(), places));
  }

  /** What is as in a new container is left out. */
  private static NodeRecord write(Node node, Map<WindowId, NodeRecord> places) {
    if (!(node instanceof Container container)) {
      WindowId window = ((Leaf) node).window();
      return places.getOrDefault(window, NodeRecord.window(window.value()));
    }
    return new NodeRecord(
        container.id() == Container.UNNUMBERED ? null : container.id(),
        EnumNames.of(container.kind()),
        container.lastSplit() == ContainerKind.ROW ? null : EnumNames.of(container.lastSplit()),
        container.explicit() ? true : null,
        Lists.map(container.children(), Container.Child::weight),
        Lists.map(container.nodes(), child -> write(child, places)),
        null,
        null,
        null,
        null);
  }

  private static Tiling read(TilingRecord saved, Function<NodeRecord, WindowId> leaf) {
    Tiling empty =
        Tiling.EMPTY
            .withLayout(ValueType.LAYOUT.parse("layout", saved.layout))
            .withMasterRatio(RATIO.parse("master_ratio", saved.masterRatio))
            .withWorkspaceLayout(
                saved.workspaceLayout == null
                    ? null
                    : KIND.parse("workspace_layout", saved.workspaceLayout));
    Container root = container(saved.root, leaf);
    return root.equals(Tiling.NO_TILES) ? empty : empty.withTree(root);
  }

  private static Container container(NodeRecord saved, Function<NodeRecord, WindowId> leaf) {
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
              child.kind == null ? new Leaf(leaf.apply(child)) : container(child, leaf), weight));
      sum += weight;
    }
    return new Container(
        ID.parse("id", requireNonNullElse(saved.id, Container.UNNUMBERED)),
        KIND.parse("kind", saved.kind),
        Parameter.FLIP_KIND.type().parse("last_split", requireNonNullElse(saved.lastSplit, "row")),
        requireNonNullElse(saved.explicit, false),
        Math.abs(sum - 1) < 1e-6 ? List.copyOf(children) : Container.rescaled(children));
  }

  private static WindowId window(NodeRecord leaf) {
    return new WindowId(ValueType.integer(1, Integer.MAX_VALUE).parse("a window", leaf.window));
  }
}
