package gar.ops.workspace;

import gar.api.EnumNames;
import gar.api.NextPrev;
import gar.api.Setting;
import gar.collect.Lists;
import gar.layout.Layout;
import gar.layout.StripLayout;
import gar.model.Settings;
import gar.model.State;
import gar.model.Workspace;
import gar.ops.membership.LayoutSwitch;
import gar.placement.Tiles;
import java.util.List;
import java.util.Optional;

/** Chooses the layouts of workspaces, and keeps them up to date. */
public final class LayoutChoice {
  private LayoutChoice() {}

  /**
   * Gives the focused workspace the layout with a name, or steps through the setting {@code
   * layouts}.
   */
  public static State choose(State state, String name) {
    Workspace workspace = state.current();
    String chosen =
        stepNamed(state.settings(), name).map(step -> neighbour(state, step)).orElse(name);
    state.settings().requireLayout(chosen);
    return state.with(LayoutSwitch.to(state, workspace, chosen));
  }

  /**
   * Reads {@code next} and {@code prev} as steps, unless the config has added a layout of that
   * name.
   */
  public static Optional<NextPrev> stepNamed(Settings settings, String name) {
    return Lists.first(
        List.of(NextPrev.values()),
        step -> EnumNames.of(step).equals(name) && !settings.layouts().containsKey(name));
  }

  /** Gives each strip its shape again, whatever a change has done to its tree. */
  public static State tidyStrips(State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      if (workspace.strip().isEmpty()) {
        continue;
      }
      Layout meant = state.settings().layoutNamed(workspace.layout().name());
      // A file names a layout, and cannot know that the config has its own of that name.
      next =
          next.with(
              meant instanceof StripLayout
                  ? workspace.with(workspace.layout().tidy(Tiles.contextOf(state, workspace)))
                  : workspace.withTiling(
                      workspace.tiling().with(meant.withState(workspace.tiling().layoutState()))));
    }
    return next;
  }

  /**
   * Brings each workspace's layout up to date. A layout that the config has added runs its Lua
   * here.
   */
  public static State refresh(State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      next =
          next.with(
              workspace.withTiling(
                  workspace
                      .tiling()
                      .with(workspace.layout().refreshed(Tiles.contextOf(state, workspace)))));
    }
    return next;
  }

  /** Has every layout work out again what it has cached. */
  public static State dropCaches(State state) {
    State next = state;
    for (Workspace workspace : state.workspaces()) {
      next =
          next.with(
              workspace.withTiling(
                  workspace.tiling().withoutCache().withViewOf(workspace.tiling())));
    }
    return next;
  }

  /** From a layout that is not in the list, both steps lead to the first that is. */
  private static String neighbour(State state, NextPrev step) {
    List<String> names =
        state.settings().layoutCycle(state.get(Setting.DEFAULT_LAYOUT, state.current()));
    int at = names.indexOf(state.current().layout().name());
    return names.get(at < 0 ? 0 : step.from(at, names.size()));
  }
}
