package gar.ops;

import gar.api.LayoutName;
import gar.geometry.Rect;
import gar.model.CustomLayout;
import gar.model.State;
import gar.model.Tiling;
import gar.model.Workspace;
import gar.placement.OuterGaps;
import org.jspecify.annotations.Nullable;

/** Keeps the answers of the config's own layouts up to date. */
public final class CustomLayouts {
  private CustomLayouts() {}

  /** Asks again for each workspace whose layout would get other arguments than last time. */
  public static State update(State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      if (workspace.layout() == LayoutName.CUSTOM || workspace.custom() != null) {
        next = next.with(workspace.withCustom(answer(state, workspace)));
      }
    }
    return next;
  }

  public static State forget(State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      next = next.with(workspace.withCustom(null));
    }
    return next;
  }

  private static @Nullable CustomLayout answer(State state, Workspace workspace) {
    Tiling tiling = workspace.tiling();
    CustomLayout.Arranger arranger = state.settings().layouts().get(tiling.layoutName());
    if (arranger == null || tiling.isEmpty()) {
      return null;
    }
    Rect area = OuterGaps.areaOf(state, workspace);
    CustomLayout.Arguments now =
        new CustomLayout.Arguments(
            arranger,
            tiling.root().tiles().size(),
            Math.max(1, area.width()),
            Math.max(1, area.height()),
            tiling.masterRatio());
    CustomLayout last = workspace.custom();
    return last != null && last.arguments().isSameAs(now)
        ? last
        : new CustomLayout(
            now, arranger.arrange(now.count(), now.width(), now.height(), now.ratio()));
  }
}
