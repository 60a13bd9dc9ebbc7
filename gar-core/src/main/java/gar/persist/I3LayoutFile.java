package gar.persist;

import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.Parameter;
import gar.collect.Lists;
import gar.ipc.Json;
import gar.model.I3Places;
import gar.os.AtomicFile;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.Placeholder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the files of {@code i3-save-tree}, for {@code append_layout}. */
public final class I3LayoutFile {
  private static final int MAX_PLACES = 1000;
  private static final Map<String, ContainerKind> KINDS =
      Map.of(
          "splitv",
          ContainerKind.COLUMN,
          "tabbed",
          ContainerKind.TABBED,
          "stacked",
          ContainerKind.STACKED,
          "stacking",
          ContainerKind.STACKED);

  private int count;
  private int markedContainers;
  private final Map<String, Integer> marks = new LinkedHashMap<>();

  private I3LayoutFile() {}

  /** Reads the places for each workspace that a file names, or else for the focused workspace. */
  public static List<I3Places> read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new CommandException("append_layout: there is no file " + file);
    }
    List<Map<?, ?>> nodes = objectsIn(Json.readAll(AtomicFile.read(file)));
    List<Map<?, ?>> workspaces = Lists.filter(nodes, node -> "workspace".equals(node.get("type")));
    return workspaces.isEmpty()
        ? List.of(new I3LayoutFile().places(null, nodes))
        : Lists.map(
            workspaces,
            workspace ->
                new I3LayoutFile()
                    .places(
                        workspace.get("name") instanceof String name ? name : "unnamed",
                        List.of(workspace)));
  }

  private I3Places places(@Nullable String workspace, List<Map<?, ?>> nodes) {
    List<Container.Child> children = children(nodes);
    if (children.isEmpty()) {
      throw new CommandException(
          "append_layout: the file has no tiled place with criteria in swallows");
    }
    return new I3Places(workspace, children, marks);
  }

  /** Reads the tiled nodes. A node that has no {@code percent} gets the weight zero. */
  private List<Container.Child> children(List<Map<?, ?>> nodes) {
    List<Container.Child> children = new ArrayList<>();
    for (Map<?, ?> fields : Lists.filter(nodes, node -> !"floating_con".equals(node.get("type")))) {
      double weight =
          fields.get("percent") instanceof Number percent
              ? Math.max(0, Math.min(1, percent.doubleValue()))
              : 0;
      node(fields).ifPresent(node -> children.add(new Container.Child(node, weight)));
    }
    return children;
  }

  private Optional<Node> node(Map<?, ?> fields) {
    List<Container.Child> children = children(objectsIn(fields.get("nodes")));
    if (!children.isEmpty()) {
      List<Container.Child> weighted =
          Lists.map(
              children,
              child ->
                  new Container.Child(
                      child.node(), child.weight() > 0 ? child.weight() : 1.0 / children.size()));
      return Optional.of(
          Container.of(KINDS.getOrDefault(String.valueOf(fields.get("layout")), ContainerKind.ROW))
              .withExplicit(true)
              .withId(idForMarks(fields))
              .withChildren(Container.rescaled(weighted)));
    }
    List<Map<String, String>> swallows =
        Lists.map(
            Lists.filter(objectsIn(fields.get("swallows")), criteria -> !criteria.isEmpty()),
            TreeFormat::criteria);
    if (swallows.isEmpty()) {
      return Optional.empty();
    } else if (count++ == MAX_PLACES) {
      throw new CommandException(
          "append_layout: the file has more than the limit of " + MAX_PLACES + " places");
    }
    return Optional.of(new Placeholder("", "", swallows));
  }

  /** Notes the marks of a container, and gives it an id if it has any. */
  private int idForMarks(Map<?, ?> fields) {
    if (!(fields.get("marks") instanceof List<?> names) || names.isEmpty()) {
      return Container.UNNUMBERED;
    }
    markedContainers++;
    names.forEach(
        name ->
            marks.put(
                Parameter.NAME.type().parse("append_layout: a mark", name), markedContainers));
    return markedContainers;
  }

  /** As in i3, arrays within arrays count for nothing. */
  private static List<Map<?, ?>> objectsIn(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(each -> objectsIn(each).stream()).toList();
    }
    return value instanceof Map<?, ?> fields ? List.of(fields) : List.of();
  }
}
