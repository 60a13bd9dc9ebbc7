package gar.ops.workspace;

import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.model.Settings;
import gar.model.State;
import gar.model.Workspace;
import java.util.Optional;

/** {@code set} and {@code get}, for all workspaces or for one. */
public final class LiveSettings {
  private LiveSettings() {}

  public static State set(
      State state, Setting<?> setting, Object value, Optional<WorkspaceKey> workspace) {
    Settings settings = state.settings();
    settings.requireLayoutsIn(setting, value);
    return WorkspaceAssignment.applySettings(
        state,
        workspace.isEmpty()
            ? settings.with(setting, value)
            : settings.with(setting, value, lastingKey(state, workspace.get())));
  }

  public static Object get(State state, Setting<?> setting, Optional<WorkspaceKey> key) {
    if (key.isEmpty()) {
      return state.settings().plain(setting);
    }
    Optional<Workspace> workspace = existing(state, key.get());
    return state
        .settings()
        .plain(
            setting,
            each ->
                workspace.isPresent()
                    ? state.isCalled(workspace.get(), each)
                    : each.equals(key.get()));
  }

  /** A name that goes on meaning a workspace when the numbers shift. */
  private static WorkspaceKey lastingKey(State state, WorkspaceKey key) {
    return existing(state, key)
        .<WorkspaceKey>map(workspace -> new WorkspaceKey.Named(workspace.naming().original()))
        .orElse(key);
  }

  /** One that may be made on demand can have its settings before it exists. */
  private static Optional<Workspace> existing(State state, WorkspaceKey key) {
    return state.get(Setting.DYNAMIC_WORKSPACES)
        ? WorkspaceLookup.meant(state, key)
        : Optional.of(WorkspaceLookup.named(state, key));
  }
}
