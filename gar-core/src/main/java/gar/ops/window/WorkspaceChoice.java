package gar.ops.window;

import gar.api.Direction;
import gar.api.RuleAction;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.State;
import gar.model.Transients;
import gar.model.Workspace;
import gar.ops.workspace.WorkspaceLookup;
import java.util.List;
import java.util.Optional;

/** The one rule for where a window belongs. */
final class WorkspaceChoice {
  private WorkspaceChoice() {}

  /**
   * The workspace that rules send a window to. A dialog stays with its parent, whatever they say.
   */
  static Optional<Workspace> byRule(State state, Client client, RuleEffects rules) {
    if (client.isFloating() && Transients.parentOf(state, client).isPresent()) {
      return Optional.empty();
    }
    return rules
        .find(RuleAction.WORKSPACE)
        .flatMap(wanted -> WorkspaceLookup.find(state, wanted))
        .or(
            () ->
                rules
                    .find(RuleAction.MONITOR)
                    .flatMap(
                        output -> state.screen().find(output).or(() -> inDirection(state, output)))
                    .map(state::shownOn));
  }

  /**
   * The workspace of a window that no rule sends: its parent's, else the one that it names or was
   * started on, else the focused one. If that is in sight, the window's own position chooses the
   * monitor.
   */
  static Workspace byHints(State state, NewWindow window, Client client) {
    Optional<Client> parent = Transients.parentOf(state, client).filter(found -> !found.isHidden());
    int desktop = window.desktop().orElse(-1);
    Optional<Workspace> named =
        desktop >= 0 && desktop < state.workspaces().size()
            ? Optional.of(state.workspaces().get(desktop))
            : Optional.ofNullable(window.startedOn())
                .flatMap(ref -> WorkspaceLookup.find(state, ref));
    boolean names = named.isPresent();
    boolean adopted = window.origin() == NewWindow.Origin.ADOPTED;
    Monitor under = state.screen().monitorAt(window.asked());
    // mpv moves itself to the monitor of --fs-screen, and sets no hint.
    boolean movedItself =
        client.isFullscreen() && (window.asked().x() != 0 || window.asked().y() != 0);
    boolean positioned =
        (window.positioned() || movedItself)
            && window.asked().intersection(state.screen().root()).area() > 0;
    if (adopted && (names || parent.isEmpty())) {
      return named.orElse(state.workspacesOn(under).get(0));
    }
    Workspace usual =
        parent.isPresent() ? state.workspaceOf(parent.get().id()) : named.orElse(state.current());
    boolean followsPosition =
        client.isFullscreen() || (client.isFloating() && (parent.isPresent() || !names));
    return positioned && followsPosition && state.isShown(usual) ? state.shownOn(under) : usual;
  }

  /** Finds the monitor beside the focused one, if the word is a direction. */
  private static Optional<Monitor> inDirection(State state, String word) {
    return Lists.first(List.of(Direction.values()), each -> each.name().equalsIgnoreCase(word))
        .flatMap(direction -> state.screen().beside(state.monitorOf(state.current()), direction));
  }
}
