package gar.login;

import gar.api.RuleAction;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.launch.Launches;
import gar.model.ActionValues;
import gar.model.Client;
import gar.model.Hints;
import gar.model.RuleEffects;
import gar.model.SavedSession;
import gar.model.State;
import gar.model.WindowType;
import gar.model.Workspace;
import gar.ops.workspace.Sessions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The windows of a saved session that have yet to open again. */
public final class AwaitedWindows {
  private static final List<String> SOURCE = List.of("the saved session");

  private record Awaited(String workspace, SavedSession.Place place) {}

  private final List<Awaited> waiting = new ArrayList<>();

  /** Awaits the windows of some desks, but for those that are open already. */
  AwaitedWindows(List<SavedSession.Desk> desks, State state) {
    desks.forEach(
        desk -> desk.windows().forEach(place -> waiting.add(new Awaited(desk.name(), place))));
    for (Client client : Lists.filter(state.clients(), Sessions::keeps)) {
      Workspace workspace = state.workspaceOf(client.id());
      take(
          client.hints(),
          each -> state.isCalled(workspace, new WorkspaceKey.Named(each.workspace)));
    }
  }

  /**
   * Adds a window's saved place to what the rules say of it. A window that the user has started
   * meanwhile stays where it was started, though a place waits for one of its class.
   */
  public RuleEffects amend(RuleEffects ruled, Hints hints, Optional<Launches.Origin> launch) {
    if (launch.isEmpty() || !launch.get().isNew()) {
      return ruled.then(effectsFor(hints));
    }
    boolean isAwaited =
        Lists.any(waiting, each -> each.place.className().equals(hints.className()));
    ActionValues stay =
        ActionValues.NONE.with(
            RuleAction.WORKSPACE, new WorkspaceKey.Named(launch.get().workspace().name()));
    return isAwaited && hints.parent() == null ? new RuleEffects(stay, SOURCE).then(ruled) : ruled;
  }

  /**
   * Gives the actions that put a new window where one of its kind was. It takes no focus, and does
   * not turn urgent.
   */
  private RuleEffects effectsFor(Hints hints) {
    Optional<Awaited> found =
        hints.parent() != null || hints.type() == WindowType.SPLASH
            ? Optional.empty()
            : take(hints, any -> true);
    return found
        .map(
            each ->
                new RuleEffects(
                    each.place
                        .actions()
                        .with(RuleAction.WORKSPACE, new WorkspaceKey.Named(each.workspace))
                        .with(RuleAction.FOCUS, false),
                    SOURCE))
        .orElse(RuleEffects.NONE);
  }

  private Optional<Awaited> take(Hints hints, Predicate<Awaited> among) {
    List<Awaited> alike =
        Lists.filter(
            waiting, each -> each.place.className().equals(hints.className()) && among.test(each));
    Optional<Awaited> found =
        Lists.first(alike, each -> each.place.instance().equals(hints.instance()))
            .or(() -> alike.stream().findFirst());
    found.ifPresent(waiting::remove);
    return found;
  }
}
