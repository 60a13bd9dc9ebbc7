package gar.model;

import gar.api.Setting;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Setting}, and the workspaces' assigned outputs. Immutable. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(new Object[Setting.ALL.size()], Map.of());

  private final @Nullable Object[] values;
  private final Map<Object, String> assignments;

  private Settings(@Nullable Object[] values, Map<Object, String> assignments) {
    this.values = values;
    this.assignments = assignments;
  }

  @SuppressWarnings("unchecked") // Only with() stores a value, and it takes it from the type.
  public <T> T get(Setting<T> setting) {
    Object value = values[setting.index];
    return value == null ? setting.defaultValue() : (T) value;
  }

  public <T> Object plain(Setting<T> setting) {
    return setting.type().toPlain(get(setting));
  }

  /** These settings with one changed to a plain value, or a {@link CommandException}. */
  public Settings with(Setting<?> setting, @Nullable Object value) {
    @Nullable Object[] changed = values.clone();
    changed[setting.index] = setting.parse(value);
    return new Settings(changed, assignments);
  }

  /** Output names, by a workspace's number or name. */
  public Map<Object, String> assignments() {
    return assignments;
  }

  public Settings assign(Object workspace, String output) {
    Map<Object, String> more = new HashMap<>(assignments);
    more.put(workspace, output);
    return new Settings(values, Map.copyOf(more));
  }
}
