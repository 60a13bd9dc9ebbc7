package gar.display.client;

import gar.display.root.ManagedScreen;
import gar.launch.Launches;
import gar.model.Client;
import gar.model.Hints;
import gar.model.NewWindow;
import gar.model.RuleEffects;
import gar.model.State;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.ops.membership.Swallowing;
import gar.os.ProcFs;
import gar.tree.WindowId;
import gar.x11.hints.AtomName;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.Window;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Puts together what X, the rules and the launcher know of a window that gar takes on. */
record NewWindows(ManagedScreen screen, ManageHooks hooks) {
  private static final int ID_WORDS = 256;

  /** No rule has run for it yet, since the saved state may know it. */
  NewWindow adopted(WindowQuery.WindowInfo found) {
    ClientProperties properties = found.properties();
    Client client =
        Client.of(
            properties.id(),
            found.hints(),
            RuleEffects.NONE,
            properties.states().with(WindowState.HIDDEN, false));
    return new NewWindow(
        client,
        found.rect(),
        properties.choosesPosition(found.geometry()),
        properties.cardinal(AtomName._NET_WM_DESKTOP),
        null,
        NewWindow.Origin.ADOPTED,
        List.of());
  }

  NewWindow opened(WindowQuery.WindowInfo found, State state) {
    ClientProperties properties = found.properties();
    Hints hints = found.hints();
    Optional<Launches.Origin> launch =
        hooks.launchOf(
            properties.text(AtomName._NET_STARTUP_ID),
            hints,
            () -> leadersStartupId(properties.id(), hints));

    Client client =
        Client.of(
            properties.id(),
            hints,
            hooks.applyRules(properties.id(), hints, launch),
            properties.states());
    OptionalInt desktop = properties.cardinal(AtomName._NET_WM_DESKTOP);
    boolean byUser =
        launch.isPresent()
            ? launch.get().byUser()
            : hints.type() != WindowType.SPLASH && hints.takesInput() && hooks.takeMenuChoice();
    boolean quiet = properties.cardinal(AtomName._NET_WM_USER_TIME).orElse(1) == 0;
    return new NewWindow(
        client,
        found.rect(),
        properties.choosesPosition(found.geometry()),
        desktop,
        desktop.isEmpty() && launch.isPresent() ? launch.get().workspace() : null,
        quiet
            ? NewWindow.Origin.QUIET
            : byUser ? NewWindow.Origin.STARTED_BY_USER : NewWindow.Origin.NEW,
        hints.pid() > 0 && Swallowing.isPossible(state)
            ? ProcFs.ancestors(hints.pid())
            : List.of());
  }

  private String leadersStartupId(WindowId window, Hints hints) {
    WindowId leader = hints.group();
    if (leader == null || leader.equals(window)) {
      return "";
    }
    GetProperty query =
        new GetProperty(
            new Window(leader.value()), screen.atoms().get(AtomName._NET_STARTUP_ID), ID_WORDS);
    return screen
        .atoms()
        .text(screen.x().ask(query).reply().orElse(Property.UNSET))
        .replace("\0", "");
  }
}
