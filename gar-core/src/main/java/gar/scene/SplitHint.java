package gar.scene;

import gar.api.Direction;
import gar.api.Setting;
import gar.geometry.Rect;
import gar.model.State;
import gar.tree.Container;
import gar.tree.WindowId;
import java.util.Optional;

/**
 * Shows where the next window will open, from a {@code split} until the focus or the tiles change.
 */
public record SplitHint(WindowId window, Direction side) {
  /**
   * Gives the hint for a state, which follows another in which {@code last} showed. Where borders
   * have an indicator, as under i3, that shows the side instead.
   */
  public static Optional<SplitHint> after(State before, State state, Optional<SplitHint> last) {
    Container root = state.current().root();
    boolean isSameTree = root == before.current().root();
    if ((isSameTree && last.isEmpty())
        || state.byAge() != before.byAge()
        || state.settings().isSet(Setting.INDICATOR_COLOR_FOCUSED)) {
      return Optional.empty();
    }
    Optional<SplitHint> now =
        of(state).filter(hint -> before.hasFocus(hint.window) && state.isCurrent(before.current()));
    return isSameTree
        ? now.filter(hint -> last.equals(now))
        : now.filter(
            hint ->
                !of(before).equals(now)
                    && root.windows().equals(before.current().root().windows())
                    && before.client(hint.window).isTile()
                    && hint.areaIn(state).equals(hint.areaIn(before)));
  }

  public Rect areaIn(State state) {
    return SceneBuilder.of(state, window).frame().half(side);
  }

  private static Optional<SplitHint> of(State state) {
    return state
        .focused()
        .filter(client -> !client.isFullscreen() && state.current().layout().showsTheTree())
        .flatMap(
            client ->
                state
                    .current()
                    .zipperTo(client.id())
                    .filter(at -> at.holder().size() == 1 && at.holder().explicit() && !at.isTab())
                    .map(
                        at ->
                            new SplitHint(
                                client.id(),
                                at.holder().kind().isHorizontal()
                                    ? Direction.RIGHT
                                    : Direction.DOWN)));
  }
}
