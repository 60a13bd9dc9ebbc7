package gar.display.root;

import gar.collect.Lists;
import gar.launch.Login;
import gar.x11.Connection;
import gar.x11.Cookie;
import gar.x11.DisplayException;
import gar.x11.hints.AtomName;
import gar.x11.hints.Atoms;
import gar.x11.protocol.Property;
import gar.x11.protocol.PropertyRequests.GetProperty;
import gar.x11.protocol.PropertyRequests.GetSelectionOwner;
import gar.x11.protocol.PropertyRequests.InternAtom;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What gar remembers for as long as this run of the X server lasts, in properties on its root. */
public final class XSession implements Login {
  private static final int MAX_WORDS = 1 << 18;

  private final Connection x;
  private final Atoms atoms;
  private final int screen;
  private final String token;
  private final boolean first;
  private final Set<String> started;
  private boolean hasLuaState;

  public XSession(Connection x, Atoms atoms, int screen) {
    this.x = x;
    this.atoms = atoms;
    this.screen = screen;
    Cookie<Property> commands =
        x.ask(new GetProperty(x.root(), atoms.get(GarAtom._GAR_STARTED), MAX_WORDS));
    String found =
        atoms.text(
            x.ask(new GetProperty(x.root(), atoms.get(GarAtom._GAR_LOGIN), MAX_WORDS)).get());
    first = found.isEmpty();
    token =
        first
            ? Long.toHexString(System.currentTimeMillis())
                + "-"
                + Long.toHexString(System.nanoTime())
            : found;
    started = new LinkedHashSet<>(List.of(atoms.text(commands.get()).split("\0", -1)));
    if (first) {
      atoms.set(x.root(), GarAtom._GAR_LOGIN, atoms.utf8(token));
    }
  }

  /** Whether this login goes on, as it does when {@code xkill} has only cut gar's connection. */
  public boolean isStillRunning(Map<String, String> environment) {
    try (Connection again = Connection.open(environment)) {
      Atoms known = new Atoms(again, GarAtom.values());
      return token.equals(
          known.text(
              again
                  .ask(new GetProperty(again.root(), known.get(GarAtom._GAR_LOGIN), MAX_WORDS))
                  .get()));
    } catch (DisplayException e) {
      return false;
    }
  }

  @Override
  public String token() {
    return token;
  }

  @Override
  public boolean isFirst() {
    return first;
  }

  /** The workspaces that the last gar had, if it did not end in order. */
  public List<String> lastDesktopNames() {
    String names =
        atoms.text(
            x.ask(new GetProperty(x.root(), atoms.get(AtomName._NET_DESKTOP_NAMES), MAX_WORDS))
                .get());
    return first
        ? List.of()
        : Lists.filter(List.of(names.split("\0", -1)), name -> !name.isEmpty());
  }

  @Override
  public boolean noteStarted(String command) {
    boolean isNew = started.add(command);
    if (isNew) {
      storeStarted();
    }
    return isNew;
  }

  @Override
  public void forgetStarted(String command) {
    if (started.remove(command)) {
      storeStarted();
    }
  }

  @Override
  public List<String> started() {
    return List.copyOf(started);
  }

  private void storeStarted() {
    atoms.set(x.root(), GarAtom._GAR_STARTED, atoms.utf8(String.join("\0", started)));
    x.flush();
  }

  /** The text of {@code gar.state}, in which each char is a byte. */
  public String luaState() {
    return first && !hasLuaState
        ? ""
        : new String(
            x.ask(new GetProperty(x.root(), atoms.get(GarAtom._GAR_LUA_STATE), 4 * MAX_WORDS))
                .get()
                .bytes()
                .orElse(new byte[0]),
            StandardCharsets.ISO_8859_1);
  }

  public void setLuaState(String text) {
    hasLuaState = true;
    atoms.set(
        x.root(),
        GarAtom._GAR_LUA_STATE,
        Property.ofBytes(atoms.get(AtomName.STRING), text.getBytes(StandardCharsets.ISO_8859_1)));
  }

  @Override
  public boolean hasCompositor() {
    return !x.ask(new GetSelectionOwner(x.ask(new InternAtom("_NET_WM_CM_S" + screen)).get()))
        .get()
        .isNone();
  }
}
