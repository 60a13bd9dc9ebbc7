package gar.launch;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * What the launcher lists: the programs, then the open windows, and then the bindings that have a
 * description.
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
              String.join(" ", entry.keywords()),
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
    for (Client client : RecentWindows.reachable(state)) {
      actions.put(
          new Choice(
              WINDOW_KEY + client.id(),
              WindowCard.titleOf(client),
              "Window on " + state.workspaceOf(client.id()).name(),
              client.hints().className(),
              "",
              client.id()),
          new BoundAction.Calls(
              List.of(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, client.id().value())),
              "launcher"));
    }
    for (Binding binding :
        Lists.filter(bindings, each -> each.isDescribed() && holds(each, state))) {
      String keys =
          KeyGroups.keysOf(binding)
              + (binding.mode().equals(InputState.DEFAULT_MODE)
                  ? ""
                  : " in " + binding.mode() + " mode");
      actions.put(
          new Choice(
              "key " + keys,
              binding.description(),
              keys,
              binding.description() + " " + binding.key(),
              "input-keyboard-symbolic",
              null),
          binding.action());
    }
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
