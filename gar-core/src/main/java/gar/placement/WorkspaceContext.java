package gar.placement;

import gar.api.RuleAction;
import gar.api.Setting;
import gar.geometry.Rect;
import gar.layout.LayoutContext;
import gar.layout.LayoutFunction;
import gar.layout.TileGeometry;
import gar.model.Client;
import gar.model.Hints;
import gar.model.SavedLayout;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.Node;
import gar.tree.Placeholder;
import gar.tree.WindowId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Tells a layout about one workspace of a state. Each answer is worked out only when it is asked
 * for.
 */
record WorkspaceContext(
    State state, Workspace workspace, BiFunction<State, Workspace, TileGeometry> placing)
    implements LayoutContext {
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

  @Override
  public TileGeometry tiles() {
    return placing.apply(state, workspace);
  }

  @Override
  public Optional<WindowId> focusedTile() {
    return workspace
        .focus()
        .map(Client::id)
        .filter(root()::holds)
        .or(() -> focus().latest(root()::holds));
  }

  @Override
  public Map<WindowId, Integer> leastWidths() {
    Map<WindowId, Integer> widths = new HashMap<>();
    for (Client client : workspace.clients()) {
      int least = client.hints().size().width().least();
      if (least > 0) {
        widths.put(client.id(), least + 2 * FrameExtents.of(state, client).border());
      }
    }
    return widths;
  }

  @Override
  public double columnWidthFor(WindowId window) {
    return workspace
        .find(window)
        .flatMap(client -> client.option(RuleAction.COLUMN_WIDTH))
        .orElse(get(Setting.DEFAULT_COLUMN_WIDTH));
  }
}
