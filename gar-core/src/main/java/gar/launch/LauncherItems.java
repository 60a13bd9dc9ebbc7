package gar.launch;

import gar.api.Call;
import gar.api.Command;
import gar.api.EnumNames;
import gar.api.Parameter;
import gar.api.PowerAction;
import gar.collect.Lists;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.config.KeyGroups;
import gar.menu.Choice;
import gar.menu.WindowCard;
import gar.model.Client;
import gar.model.InputState;
import gar.model.State;
import gar.ops.focus.RecentWindows;
import gar.rules.WindowMatch;
import gar.xdg.DesktopEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * What the launcher lists: the programs, then the open windows, the actions of the power menu, and
 * the bindings that have a description.
 */
public final class LauncherItems {
  private static final String WINDOW_KEY = "window ";

  private final Map<Choice, BoundAction> actions = new LinkedHashMap<>();

  /** The {@code start} starts one action of an entry. */
  public LauncherItems(
      List<DesktopEntry> entries,
      State state,
      List<Binding> bindings,
      BiConsumer<DesktopEntry, DesktopEntry.Action> start) {
    List<DesktopEntry> listed = Lists.filter(entries, DesktopEntry::isListed);
    for (DesktopEntry entry : listed) {
      actions.put(
          new Choice(
              entry.id(),
              entry.main().name(),
              entry.description(),
              String.join(" ", Lists.with(entry.keywords(), entry.description())),
              entry.main().icon(),
              null),
          new BoundAction.Callback(data -> start.accept(entry, entry.main())));
    }
    for (DesktopEntry entry : listed) {
      for (DesktopEntry.Action action : entry.actions()) {
        actions.put(
            new Choice(
                entry.id() + " " + action.key(),
                entry.main().name() + ": " + action.name(),
                "",
                "",
                action.icon(),
                null),
            new BoundAction.Callback(data -> start.accept(entry, action)));
      }
    }
    List<Client> stowed =
        Lists.filter(
            state.clients(),
            each -> each.isHidden() && state.links().scratchpads().containsKey(each.id()));
    for (Client client : Lists.concat(RecentWindows.reachable(state), stowed)) {
      actions.put(
          new Choice(
              WINDOW_KEY + client.id(),
              WindowCard.titleOf(client),
              stowed.contains(client)
                  ? "Window in the scratchpad"
                  : "Window on " + state.workspaceOf(client.id()).name(),
              client.hints().className(),
              "",
              client.id()),
          new BoundAction.Calls(
              List.of(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, client.id().value())),
              "launcher"));
    }
    for (PowerAction action : PowerAction.values()) {
      actions.put(
          new Choice(
              "power " + EnumNames.of(action),
              action.label,
              "Power menu",
              "power",
              action == PowerAction.LOCK
                  ? "system-lock-screen-symbolic"
                  : "system-shutdown-symbolic",
              null),
          new BoundAction.Calls(
              List.of(Call.to(Command.POWER_MENU).with(Parameter.POWER_ACTION, action)),
              "launcher"));
    }
    addBindings(
        Lists.filter(
            bindings,
            each ->
                each.isDescribed() && holds(each, state) && !each.action().runs(Command.LAUNCHER)));
  }

  /**
   * Keys that do the same share a line. Where one description stands for several actions, their
   * arguments tell the lines apart.
   */
  private void addBindings(List<Binding> bindings) {
    Map<String, Map<Object, List<Binding>>> byDescription = new LinkedHashMap<>();
    for (Binding binding : bindings) {
      Object action =
          binding.action() instanceof BoundAction.Calls known ? known.toString() : binding.action();
      byDescription
          .computeIfAbsent(binding.description(), any -> new LinkedHashMap<>())
          .computeIfAbsent(action, any -> new ArrayList<>())
          .add(binding);
    }
    byDescription.forEach(
        (description, byAction) -> {
          for (List<Binding> same : byAction.values()) {
            Binding first = same.get(0);
            String text = byAction.size() > 1 ? description + argumentOf(first) : description;
            String keys =
                KeyGroups.keysOf(first)
                    + (first.mode().equals(InputState.DEFAULT_MODE)
                        ? ""
                        : " in " + first.mode() + " mode");
            actions.put(
                new Choice(
                    "key " + keys,
                    text,
                    keys,
                    String.join(" ", Lists.map(same, Binding::key)),
                    "input-keyboard-symbolic",
                    null),
                first.action());
          }
        });
  }

  private static String argumentOf(Binding binding) {
    return binding.action() instanceof BoundAction.Calls known
        ? known.calls().get(0).arguments().values().stream()
            .findFirst()
            .map(value -> ": " + value)
            .orElse("")
        : "";
  }

  public List<Choice> choices() {
    return List.copyOf(actions.keySet());
  }

  public Optional<BoundAction> actionOf(Choice choice) {
    return Optional.ofNullable(actions.get(choice));
  }

  /** Says whether a choice means anything at the next login, which a window's id does not. */
  public static boolean outlastsTheLogin(String key) {
    return !key.startsWith(WINDOW_KEY);
  }

  private static boolean holds(Binding binding, State state) {
    WindowMatch match = binding.window();
    return match == null
        || state.focused().filter(client -> match.matches(state, client)).isPresent();
  }
}
