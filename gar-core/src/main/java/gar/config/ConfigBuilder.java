package gar.config;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.ValueType;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.model.Settings;
import gar.ops.workspace.LayoutChoice;
import gar.ops.workspace.WorkspaceLookup;
import gar.rules.Rule;
import gar.rules.WindowMatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link Config}. A callback may go on adding to it while that is in force. */
public final class ConfigBuilder {
  /** What a line needs of the settings, once they are all known. The check throws if it fails. */
  private record Requirement(String source, Consumer<Settings> check) {}

  private final Consumer<String> warnings;
  private final List<Consumer<BindingSet>> bindingEdits = new ArrayList<>();

  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, List<BoundAction>> handlers = new HashMap<>();
  private final List<BoundAction> autostart = new ArrayList<>();

  private final List<PicomRule> picomRules = new ArrayList<>();
  private final List<Requirement> requirements = new ArrayList<>();
  private Settings settings = Settings.DEFAULTS;
  private I3Settings i3 = I3Settings.NONE;
  private String compositorSource = "";

  private List<Binding> bindings = List.of();
  private @Nullable Config built;

  public ConfigBuilder(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** The very same value until something is added. */
  public Config build() {
    if (built == null) {
      built =
          new Config(
              settings,
              bindings,
              List.copyOf(rules),
              Map.copyOf(handlers),
              List.copyOf(autostart),
              List.copyOf(picomRules),
              i3);
    }
    return built;
  }

  public Settings settings() {
    return settings;
  }

  public void setSettings(Settings other) {
    settings = other;
    built = null;
  }

  /** Changes a setting to a plain value, for all workspaces or for one. */
  public void set(
      Setting<?> setting, @Nullable Object value, @Nullable Object workspace, String source) {
    if (workspace == null) {
      setSettings(settings.with(setting, value));
    } else {
      WorkspaceKey key = ValueType.WORKSPACE.parse("the workspace", workspace);
      setSettings(settings.with(setting, value, key));
      requireWorkspace(key, source);
    }
    if (setting == Setting.WORKSPACES) {
      requirements.add(new Requirement(source, Settings::requireWorkspaces));
    } else if (setting == Setting.COMPOSITOR) {
      compositorSource = source;
    } else {
      requirements.add(new Requirement(source, known -> known.requireLayoutsIn(setting, value)));
    }
  }

  public Object get(Setting<?> setting, Optional<WorkspaceKey> workspace) {
    List<String> names = settings.get(Setting.WORKSPACES);
    UnaryOperator<WorkspaceKey> toName =
        key ->
            key instanceof WorkspaceKey.Numbered place
                    && place.number() >= 1
                    && place.number() <= names.size()
                ? new WorkspaceKey.Named(names.get(place.number() - 1))
                : key;
    return settings.plain(
        setting, key -> workspace.map(toName).equals(Optional.of(toName.apply(key))));
  }

  public void addRule(Rule rule) {
    rules.add(rule);
    built = null;
  }

  public void addPicomRule(PicomRule rule) {
    picomRules.add(rule);
    built = null;
  }

  public void changeI3(UnaryOperator<I3Settings> change) {
    i3 = change.apply(i3);
    built = null;
  }

  public void on(String event, BoundAction handler) {
    handlers.put(event, Lists.with(handlers.getOrDefault(event, List.of()), handler));
    built = null;
  }

  public void autostart(BoundAction action) {
    autostart.add(action);
    built = null;
  }

  /** Adds a binding that gives way to any other of its key. */
  public void offer(Binding binding) {
    bindingEdits.add(set -> set.offer(binding));
  }

  /** It waits for {@link #commitBindings}, since {@code mod_key} may be set later. */
  public void bind(Binding binding) {
    bindingEdits.add(
        set -> {
          for (Binding earlier : set.replace(binding)) {
            if (DefaultConfig.holds(binding.source())) {
              warnings.accept(
                  "%s: \"%s\" is replaced by the default config's binding; call gar.defaults() first"
                      .formatted(earlier.source(), earlier.spec()));
            } else if (!DefaultConfig.holds(earlier.source())) {
              warnings.accept(
                  "%s: \"%s\" is bound again, and replaces the binding at %s"
                      .formatted(binding.source(), binding.spec(), earlier.source()));
            }
          }
        });
  }

  /** Removes the bindings that begin with some keys: with a {@code window}, only those for it. */
  public void unbind(List<Binding.Key> keys, String mode, @Nullable WindowMatch window) {
    bindingEdits.add(set -> set.remove(keys, mode, window));
  }

  /** Makes the waiting changes. {@code checkLimits} runs before each, and may throw. */
  public void commitBindings(Settings known, Runnable checkLimits) {
    BindingSet set = new BindingSet(bindings, known);
    try {
      for (Consumer<BindingSet> edit : bindingEdits) {
        checkLimits.run();
        edit.accept(set);
      }
    } finally {
      bindingEdits.clear();
      bindings = set.toList();
      built = null;
    }
  }

  /** Notes a workspace that must exist once all the settings are known. */
  public void requireWorkspace(WorkspaceKey workspace, String source) {
    requirements.add(
        new Requirement(
            source,
            known ->
                unknownWorkspace(workspace)
                    .ifPresent(
                        reason -> {
                          throw new CommandException(reason);
                        })));
  }

  /** Notes an argument of {@code layout}, which must exist once the whole config has run. */
  public void requireLayout(String name, String source) {
    requirements.add(
        new Requirement(
            source,
            known -> {
              if (LayoutChoice.stepNamed(known, name).isEmpty()) {
                known.requireLayout(name);
              }
            }));
  }

  /** Throws a {@link CommandException} for the first line that needs what the settings lack. */
  public void checkRequirements() {
    for (Requirement requirement : requirements) {
      try {
        requirement.check.accept(settings);
      } catch (CommandException failure) {
        throw new CommandException(requirement.source + ": " + failure.reason());
      }
    }
  }

  /** Warns if the config sets effects for a compositor that gar does not configure. */
  public void checkEffects() {
    String compositor = settings.get(Setting.COMPOSITOR);
    if (!compositor.equals("auto")
        && !compositor.equals("none")
        && PicomRule.anyEffect(settings, picomRules)) {
      warnings.accept(
          compositorSource
              + ": the config's effects do nothing, since gar writes picom's config only if compositor is \"auto\"");
    }
  }

  /** Why a call would be refused whenever it ran under this config. */
  public Optional<String> whyItWouldFail(Call call) {
    if (call.command().takes(Parameter.NUMBER)) {
      return call.find(Parameter.NUMBER)
          .filter(key -> !call.find(Parameter.CREATE).orElse(false))
          .flatMap(this::unknownWorkspace);
    } else if (call.command() != Command.MODE) {
      return Optional.empty();
    }
    Set<String> modes = Binding.modesOf(bindings);
    return Optional.of(call.get(Parameter.MODE))
        .filter(name -> !modes.contains(name))
        .map(name -> CommandException.notAmong("mode", name, modes).reason());
  }

  private Optional<String> unknownWorkspace(WorkspaceKey workspace) {
    List<String> names = settings.get(Setting.WORKSPACES);
    return settings.get(Setting.DYNAMIC_WORKSPACES) || WorkspaceLookup.exists(names, workspace)
        ? Optional.empty()
        : Optional.of(CommandException.notAmong("workspace", workspace.toString(), names).reason());
  }
}
