package gar.ops;

import gar.api.Setting;
import gar.model.Settings;
import gar.model.State;
import gar.model.Workspace;
import java.util.Optional;

/** {@code set} and {@code get}, for all workspaces or for one. */
public final class LiveSettings {
  private LiveSettings() {}

  public static State set(
      State state, Setting<?> setting, Object value, Optional<Object> workspace) {
    Settings settings = state.settings();
    if (setting == Setting.DEFAULT_LAYOUT) {
      settings.requireLayout(Setting.DEFAULT_LAYOUT.parse(value));
    }
    return WorkspaceAssignment.applySettings(
        state,
        workspace.isEmpty()
            ? settings.with(setting, value)
            : settings.with(setting, value, lastingKey(state, workspace.get())));
  }

  public static Object get(State state, Setting<?> setting, Optional<Object> numberOrName) {
    if (numberOrName.isEmpty()) {
      return state.settings().plain(setting);
    }
    Optional<Workspace> workspace = existing(state, numberOrName.get());
    return state
        .settings()
        .plain(
            setting,
            key ->
                workspace.isPresent()
                    ? state.isCalled(workspace.get(), key)
                    : key.equals(numberOrName.get()));
  }

  /** A name that goes on meaning a workspace when the numbers shift. */
  private static Object lastingKey(State state, Object numberOrName) {
    return existing(state, numberOrName)
        .<Object>map(workspace -> workspace.naming().original())
        .orElse(numberOrName);
  }

  /** One that may be made on demand can have its settings before it exists. */
  private static Optional<Workspace> existing(State state, Object numberOrName) {
    return state.get(Setting.DYNAMIC_WORKSPACES)
        ? WorkspaceLookup.meant(state, numberOrName)
        : Optional.of(WorkspaceLookup.named(state, numberOrName));
  }
}
