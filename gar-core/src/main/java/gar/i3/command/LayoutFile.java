package gar.i3.command;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.ContainerKind;
import gar.api.LayoutName;
import gar.collect.Lists;
import gar.ipc.Json;
import gar.model.SavedLayout;
import gar.model.Tiling;
import gar.ops.I3Operation;
import gar.os.AtomicFile;
import gar.os.XdgDirs;
import gar.rules.WindowMatch;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the files of {@code i3-save-tree}, for {@code append_layout}. */
final class LayoutFile {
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

  private final List<SavedLayout.Placeholder> places = new ArrayList<>();

  private LayoutFile() {}

  /** A file that holds workspaces fills each of those, and any other the focused one. */
  static void append(Target target, String name) {
    Path file = XdgDirs.expandHome(name);
    if (!Files.isRegularFile(file)) {
      throw new CommandException("append_layout: there is no file " + file);
    }
    List<Map<?, ?>> nodes = objectsIn(Json.readAll(AtomicFile.read(file)));
    List<Map<?, ?>> workspaces =
        Lists.filter(
            nodes,
            node -> "workspace".equals(node.get("type")) && node.get("name") instanceof String);
    for (Map<?, ?> workspace : workspaces) {
      if (!target.state().current().name().equals(workspace.get("name"))) {
        target.call(Command.WORKSPACE, workspace.get("name"), true);
      }
      new LayoutFile().append(target, List.of(workspace));
    }
    if (workspaces.isEmpty()) {
      new LayoutFile().append(target, nodes);
    }
  }

  private void append(Target target, List<Map<?, ?>> nodes) {
    List<Container.Child> children = children(nodes);
    if (children.isEmpty()) {
      throw new CommandException(
          "append_layout: the file has no tiled place with criteria in swallows");
    }
    Tiling tiling =
        new Tiling(Tiling.NO_TILES.withChildren(children), LayoutName.MANUAL, "manual", 0.5, null);
    target.apply(new I3Operation.AppendLayout(new SavedLayout(tiling, places)));
  }

  /** One that has no {@code percent} has the weight zero. */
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
              .withChildren(Container.rescaled(weighted)));
    }
    List<SavedLayout.Swallow> swallows =
        Lists.map(
            Lists.filter(objectsIn(fields.get("swallows")), criteria -> !criteria.isEmpty()),
            WindowMatch::swallow);
    if (swallows.isEmpty()) {
      return Optional.empty();
    } else if (places.size() == MAX_PLACES) {
      throw new CommandException(
          "append_layout: the file has more than the limit of " + MAX_PLACES + " places");
    }
    WindowId id = new WindowId(-1 - places.size());
    places.add(new SavedLayout.Placeholder(id, "", "", swallows));
    return Optional.of(new Leaf(id));
  }

  /** As in i3, arrays within arrays count for nothing. */
  private static List<Map<?, ?>> objectsIn(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(each -> objectsIn(each).stream()).toList();
    }
    return value instanceof Map<?, ?> fields ? List.of(fields) : List.of();
  }
}
