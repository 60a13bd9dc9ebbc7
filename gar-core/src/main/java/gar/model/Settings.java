package gar.model;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.layout.Layout;
import gar.layout.LayoutFunction;
import gar.layout.registry.Layouts;
import gar.ui.Colors;
import gar.ui.Theme;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value for every {@link Setting}, what the config says of single workspaces, and its own
 * layouts. Immutable.
 */
public final class Settings {
  public static final Settings DEFAULTS =
      new Settings(Map.of(), List.of(), Map.of(), Map.of(), null, Theming.NONE);

  /** A setting's checked value for the workspace with a number or a name. */
  public record WorkspaceValue(WorkspaceKey workspace, Setting<?> setting, Object value) {}

  /**
   * The theme in force, with what it was made from and the values that it gives the settings that
   * are not set.
   */
  private record Theming(Theme.Changes changes, Theme theme, Map<Setting<?>, Object> values) {
    static final Theming NONE = new Theming(Theme.Changes.NONE, Theme.PLAIN, Map.of());

    /** Changes that have no theme to change begin from the dark one. */
    static Theming of(Setting.ThemeName name, Theme.Changes changes) {
      if (name == Setting.ThemeName.NONE && changes.equals(Theme.Changes.NONE)) {
        return NONE;
      }
      Theme theme =
          Theme.named(name == Setting.ThemeName.NONE ? Setting.ThemeName.DARK : name).with(changes);
      return new Theming(changes, theme, theme.settings());
    }
  }

  private final Map<Setting<?>, Object> values;
  private final Theming theming;
  private final List<WorkspaceValue> overrides;
  private final Map<WorkspaceKey, List<String>> assignments;
  private final Map<String, LayoutFunction> layouts;
  private final @Nullable BarSettings bar;

  private Settings(
      Map<Setting<?>, Object> values,
      List<WorkspaceValue> overrides,
      Map<WorkspaceKey, List<String>> assignments,
      Map<String, LayoutFunction> layouts,
      @Nullable BarSettings bar,
      Theming theming) {
    this.theming = theming;
    this.values = values;
    this.overrides = overrides;
    this.assignments = assignments;
    this.layouts = layouts;
    this.bar = bar;
  }

  @SuppressWarnings("unchecked") // Only with() stores a value, and it takes it from the type.
  public <T> T get(Setting<T> setting) {
    Object own = values.get(setting);
    Object value = own == null ? theming.values.get(setting) : own;
    return value == null ? setting.defaultValue() : (T) value;
  }

  /**
   * The value for the workspace that answers to some numbers and names. The latest one set wins.
   */
  @SuppressWarnings("unchecked")
  public <T> T get(Setting<T> setting, Predicate<WorkspaceKey> isCalled) {
    for (int i = overrides.size() - 1; i >= 0; i--) {
      if (overrides.get(i).setting == setting && isCalled.test(overrides.get(i).workspace)) {
        return (T) overrides.get(i).value;
      }
    }
    return get(setting);
  }

  public <T> Object plain(Setting<T> setting) {
    return setting == Setting.LAYOUTS
        ? layoutCycle(get(Setting.DEFAULT_LAYOUT))
        : setting.type().toPlain(get(setting));
  }

  public <T> Object plain(Setting<T> setting, Predicate<WorkspaceKey> isCalled) {
    return setting.type().toPlain(get(setting, isCalled));
  }

  /** These settings with one changed to a plain value, or a {@link CommandException}. */
  public Settings with(Setting<?> setting, @Nullable Object value) {
    Map<Setting<?>, Object> changed = new HashMap<>(values);
    changed.put(setting, setting.parse(value));
    return new Settings(
        changed,
        overrides,
        assignments,
        layouts,
        bar,
        setting == Setting.THEME
            ? Theming.of(Setting.THEME.parse(value), theming.changes)
            : theming);
  }

  /** Changes a setting for one workspace, or throws a {@link CommandException}. */
  public Settings with(Setting<?> setting, @Nullable Object value, WorkspaceKey workspace) {
    if (!Setting.PER_WORKSPACE.contains(setting)) {
      throw new CommandException(
          setting.name()
              + " holds for all workspaces; one can have its own "
              + String.join(", ", Lists.map(Setting.PER_WORKSPACE, Setting::name)));
    }
    List<WorkspaceValue> others =
        Lists.filter(
            overrides, each -> each.setting != setting || !each.workspace.equals(workspace));
    return new Settings(
        values,
        Lists.with(others, new WorkspaceValue(workspace, setting, setting.parse(value))),
        assignments,
        layouts,
        bar,
        theming);
  }

  public List<WorkspaceValue> overrides() {
    return overrides;
  }

  /** By a workspace's number or name, its outputs: it goes to the first that is there. */
  public Map<WorkspaceKey, List<String>> assignments() {
    return assignments;
  }

  public Settings assign(WorkspaceKey workspace, List<String> outputs) {
    Map<WorkspaceKey, List<String>> more = new LinkedHashMap<>(assignments);
    more.put(workspace, outputs);
    return new Settings(
        values, overrides, Collections.unmodifiableMap(more), layouts, bar, theming);
  }

  /** Refuses settings that would leave no workspace to go to. */
  public void requireWorkspaces() {
    if (get(Setting.WORKSPACES).isEmpty() && !get(Setting.DYNAMIC_WORKSPACES)) {
      throw new CommandException(
          "workspaces must be a list of 1 to 100 different names, unless dynamic_workspaces is true");
    }
  }

  public Map<String, LayoutFunction> layouts() {
    return layouts;
  }

  /** Gives the layout with a name. One that the config has added comes before a built-in one. */
  public Layout layoutNamed(String name) {
    return layouts.containsKey(name) ? Layouts.added(name) : Layouts.named(name);
  }

  public Settings withLayout(String name, LayoutFunction function) {
    Map<String, LayoutFunction> more = new LinkedHashMap<>(layouts);
    more.put(name, function);
    return new Settings(
        values, overrides, assignments, Collections.unmodifiableMap(more), bar, theming);
  }

  /**
   * Lists the layouts that {@code layout next} steps through, on a workspace with some {@code
   * default_layout}.
   */
  public List<String> layoutCycle(String first) {
    if (!get(Setting.LAYOUTS).isEmpty()) {
      return get(Setting.LAYOUTS);
    }
    List<String> builtIn =
        Lists.map(Lists.filter(Layouts.BUILT_IN, Layout::isInDefaultCycle), Layout::name);
    return Stream.of(List.of(first), builtIn, List.copyOf(layouts.keySet()))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Refuses a value of a setting that names a layout which is neither built in nor added. */
  public void requireLayoutsIn(Setting<?> setting, @Nullable Object value) {
    if (setting == Setting.DEFAULT_LAYOUT) {
      requireLayout(Setting.DEFAULT_LAYOUT.parse(value));
    } else if (setting == Setting.LAYOUTS) {
      Setting.LAYOUTS.parse(value).forEach(this::requireLayout);
    }
  }

  /** Refuses a layout that is neither built in nor added. */
  public void requireLayout(String name) {
    if (!Layouts.names().contains(name) && !layouts.containsKey(name)) {
      List<String> known =
          Stream.concat(Layouts.names().stream(), layouts.keySet().stream()).toList();
      throw CommandException.expected("A layout", "one of " + String.join(", ", known), name)
          .asWrongUsage();
    }
  }

  /** Whether a setting has been given a value, even its default one. */
  public boolean isSet(Setting<?> setting) {
    return values.get(setting) != null;
  }

  /** The value of a setting that follows from others until it is set. */
  public <T> T getOr(Setting<T> setting, T derived) {
    return isSet(setting) ? get(setting) : derived;
  }

  /** Gives the value of a setting that means nothing until it is set. */
  public <T> Optional<T> find(Setting<T> setting) {
    return isSet(setting) ? Optional.of(get(setting)) : Optional.empty();
  }

  public @Nullable BarSettings bar() {
    return bar;
  }

  public Settings withBar(BarSettings other) {
    return new Settings(values, overrides, assignments, layouts, other, theming);
  }

  public Theme theme() {
    return theming.theme;
  }

  public boolean hasTheme() {
    return theming.theme != Theme.PLAIN;
  }

  /**
   * Gives the theme of notices and the like. It follows the borders' colours and the titles' font,
   * unless {@code gar.theme} names its own.
   */
  public Theme popupTheme() {
    Theme.Changes own = theming.changes;
    return theming.theme.with(
        new Theme.Changes(
            null,
            null,
            requireNonNullElse(own.accent(), Colors.opaque(get(Setting.BORDER_COLOR_FOCUSED))),
            null,
            requireNonNullElse(own.urgent(), Colors.opaque(get(Setting.BORDER_COLOR_URGENT))),
            requireNonNullElse(own.font(), get(Setting.TITLEBAR_FONT)),
            null));
  }

  public Settings with(Theme.Changes changes) {
    return new Settings(
        values, overrides, assignments, layouts, bar, Theming.of(get(Setting.THEME), changes));
  }
}
