package gar.config;

import gar.model.Settings;
import gar.rules.Rule;
import java.util.List;
import java.util.Map;

/**
 * All that a config says.
 *
 * @param bindings with {@code mod} not yet resolved, since {@code mod_key} may change
 * @param handlers by the name of their event
 * @param autostart what runs once the config is in force
 */
public record Config(
    Settings settings,
    List<Binding> bindings,
    List<Rule> rules,
    Map<String, List<BoundAction>> handlers,
    List<BoundAction> autostart,
    List<PicomRule> picomRules,
    I3Settings i3) {

  /** The event that only a config hears: gar has started, and has its windows. */
  public static final String STARTUP = "startup";
}
