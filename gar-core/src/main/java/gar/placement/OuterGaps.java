package gar.placement;

import gar.api.Setting;
import gar.geometry.Rect;
import gar.model.State;
import gar.model.Workspace;
import java.util.List;

/** The pixels between a workspace's tiles and each edge of its work area. */
public record OuterGaps(int left, int right, int top, int bottom) {

  public static OuterGaps of(State state, Workspace workspace) {
    int usual = state.get(Setting.GAP_OUTER, workspace);
    int[] sides = new int[Setting.SIDE_GAPS.size()];
    for (int i = 0; i < sides.length; i++) {
      int own = state.get(Setting.SIDE_GAPS.get(i), workspace);
      sides[i] = own < 0 ? usual : own;
    }
    return new OuterGaps(sides[0], sides[1], sides[2], sides[3]);
  }

  /** In the order of {@link Setting#SIDE_GAPS}. */
  public List<Integer> sides() {
    return List.of(left, right, top, bottom);
  }

  Rect within(Rect area) {
    return new Rect(
        area.x() + left, area.y() + top, area.width() - left - right, area.height() - top - bottom);
  }

  boolean isNone() {
    return left + right + top + bottom == 0;
  }

  OuterGaps halved() {
    return new OuterGaps(left / 2, right / 2, top / 2, bottom / 2);
  }

  /** Gives these gaps as they are on the screen. */
  OuterGaps scaled(State state) {
    return new OuterGaps(
        FrameExtents.scaled(state, left),
        FrameExtents.scaled(state, right),
        FrameExtents.scaled(state, top),
        FrameExtents.scaled(state, bottom));
  }
}
