package gar.view;

import static java.util.Objects.requireNonNull;

import gar.api.EnumNames;
import gar.collect.Lists;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reply to {@code get_tree}. */
public record TreeView(
    int focusedWorkspace, @Nullable Integer selected, List<WorkspaceNode> workspaces) {
  sealed interface TreeNode {}

  record WindowNode(int window) implements TreeNode {}

  record TabsNode(
      List<Integer> tabs,
      int active,
      String style,
      int id,
      String kind,
      List<Double> weights,
      List<TreeNode> children)
      implements TreeNode {}

  record SplitNode(
      String split,
      double ratio,
      int id,
      String kind,
      List<Double> weights,
      List<TreeNode> children)
      implements TreeNode {}

  record Column(double width, List<Integer> windows) {}

  static final class WorkspaceNode extends WorkspaceView {
    final List<Integer> tiled;
    final List<Integer> floating;
    final @Nullable TreeNode nodes;
    final List<TreeNode> floatingContainers;
    final @Nullable Integer fullscreenContainer;
    final @Nullable List<Column> columns;

    WorkspaceNode(State state, Workspace workspace) {
      super(state, workspace);
      Container root = workspace.root();
      // A root that only stands for the workspace is left out, so that a lone window is the whole
      // tree.
      boolean bare = root.size() == 1 && !root.explicit() && root.id() != state.input().selected();
      tiled = Lists.map(workspace.tiling().windows(), WindowId::value);
      floating = Lists.map(workspace.floats(), client -> client.id().value());
      nodes = root.size() == 0 ? null : node(workspace, bare ? root.node(0) : root);
      floatingContainers =
          Lists.map(workspace.tiling().floating(), container -> node(workspace, container));
      columns =
          workspace.strip().isEmpty()
              ? null
              : Lists.map(
                  root.children(),
                  column ->
                      new Column(
                          requireNonNull(column.width()).share(),
                          Lists.map(column.node().windows(), WindowId::value)));
      fullscreenContainer = workspace.fullscreenNode().map(at -> at.container().id()).orElse(null);
    }
  }

  private static TreeNode node(Workspace workspace, Node node) {
    if (!(node instanceof Container container)) {
      return new WindowNode(((Leaf) node).window().value());
    }
    String kind = EnumNames.of(container.kind());
    List<Double> weights = Lists.map(container.children(), Container.Child::weight);
    List<TreeNode> children = Lists.map(container.nodes(), child -> node(workspace, child));
    if (container.isGroup()) {
      List<Integer> tabs =
          Lists.map(container.nodes(), tab -> workspace.lastFocusedIn(tab).id().value());
      return new TabsNode(
          tabs,
          tabs.get(workspace.activeChild(container)),
          kind,
          container.id(),
          kind,
          weights,
          children);
    }
    return new SplitNode(
        container.kind().isHorizontal() ? "vertical" : "horizontal",
        weights.get(0),
        container.id(),
        kind,
        weights,
        children);
  }
}
