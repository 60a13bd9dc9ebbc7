package gar.view;

import gar.api.EnumNames;
import gar.model.Lists;
import gar.model.Split;
import gar.model.State;
import gar.model.Tile;
import gar.model.Tree;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reply to {@code get_tree}. */
record TreeView(int focusedWorkspace, List<WorkspaceNode> workspaces) {
  record WindowNode(int window) {}

  record TabsNode(List<Integer> tabs, int active, String style) {}

  record SplitNode(String split, double ratio, List<Record> children) {}

  static final class WorkspaceNode extends WorkspaceView {
    final List<Integer> tiled;
    final List<Integer> floating;
    final @Nullable Record nodes;

    WorkspaceNode(State state, Workspace workspace) {
      super(state, workspace);
      Tree tree = workspace.tree();
      tiled = Lists.map(workspace.tiling().windows(), WindowId::value);
      floating = Lists.map(workspace.floats(), client -> client.id().value());
      nodes = tree == null ? null : node(workspace, tree);
    }
  }

  private static Record node(Workspace workspace, Tree tree) {
    if (tree instanceof Split split) {
      return new SplitNode(
          split.sideBySide() ? "vertical" : "horizontal",
          split.ratio(),
          List.of(node(workspace, split.first()), node(workspace, split.second())));
    }
    Tile tile = (Tile) tree;
    return tile.isGroup()
        ? new TabsNode(
            Lists.map(tile.windows(), WindowId::value),
            workspace.activeIn(tile).value(),
            EnumNames.of(tile.style()))
        : new WindowNode(tile.windows().get(0).value());
  }
}
