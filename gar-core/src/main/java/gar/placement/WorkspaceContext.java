package gar.placement;

import gar.api.Setting;
import gar.geometry.Rect;
import gar.layout.LayoutContext;
import gar.layout.LayoutFunction;
import gar.model.Hints;
import gar.model.SavedLayout;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.Node;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import java.util.Optional;

/**
 * Tells a layout about one workspace of a state. Each answer is worked out only when it is asked
 * for.
 */
record WorkspaceContext(State state, Workspace workspace) implements LayoutContext {
  @Override
  public Container root() {
    return workspace.root();
  }

  @Override
  public Node rootWithEmptyPlaces() {
    SavedLayout waiting = workspace.pending().savedLayout();
    return waiting != null && waiting.showsPlacesIn(workspace.tiling())
        ? emptied(waiting.tiling().root())
        : root();
  }

  @Override
  public FocusHistory focus() {
    return workspace.focusHistory();
  }

  @Override
  public Rect monitor() {
    return state.monitorOf(workspace).area();
  }

  @Override
  public Rect workArea() {
    return WorkArea.of(state, workspace);
  }

  @Override
  public Rect area() {
    return OuterGaps.of(state, workspace).scaled(state).within(workArea());
  }

  @Override
  public <T> T get(Setting<T> setting) {
    return state.get(setting, workspace);
  }

  @Override
  public boolean isFullscreen(WindowId window) {
    return workspace.find(window).orElseThrow().isFullscreen();
  }

  @Override
  public LayoutFunction.Window describe(WindowId window) {
    Hints hints = workspace.find(window).orElseThrow().hints();
    return new LayoutFunction.Window(window, hints.className(), hints.instance());
  }

  @Override
  public Optional<LayoutFunction> function(String name) {
    return Optional.ofNullable(state.settings().layouts().get(name));
  }

  /**
   * Makes one empty place of each part that has no window yet, and leaves such a part out if it is
   * a tab.
   */
  private static Node emptied(Node node) {
    if (node.windows().isEmpty()) {
      return Placeholder.EMPTY;
    }
    return node instanceof Container container
        ? container.mapNodes(
            child -> container.isGroup() && child.windows().isEmpty() ? null : emptied(child))
        : node;
  }
}
