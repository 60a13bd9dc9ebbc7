package gar.model;

import gar.api.LayoutName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A set of windows that are shown together. Its tree holds exactly its {@link Client#isTile tiles}.
 *
 * @param index its place in the list, from zero
 * @param preferredOutput the output that it belongs on
 * @param clients in the order of their arrival
 */
public record Workspace(
    int index,
    String name,
    String preferredOutput,
    List<Client> clients,
    Tiling tiling,
    PendingInsertion pending) {
  public static Workspace empty(int index, String name, String home) {
    return new Workspace(index, name, home, List.of(), Tiling.EMPTY, PendingInsertion.NONE);
  }

  /** Its number for users. */
  public int number() {
    return index + 1;
  }

  public LayoutName layout() {
    return tiling.layout();
  }

  public @Nullable Tree tree() {
    return tiling.tree();
  }

  public Optional<Zipper> zipperTo(WindowId window) {
    return Zipper.to(tree(), window);
  }

  public Optional<Client> find(WindowId window) {
    int at = positionOf(window);
    return at < 0 ? Optional.empty() : Optional.of(clients.get(at));
  }

  /** The window that has the focus whenever this workspace does. */
  public Optional<Client> focus() {
    Optional<Client> last =
        lastFocused(
            client ->
                client.canFocus()
                    && (client.focusedAt() > 0 || !client.isAccessory() || !client.isSticky()));
    // Of windows that never had the focus, one that takes no input is the last choice.
    return last.isEmpty() || last.get().focusedAt() > 0 || last.get().hints().takesInput()
        ? last
        : lastFocused(
                client -> client.canFocus() && client.hints().takesInput() && !client.isAccessory())
            .or(() -> last);
  }

  /** Among equals, the latest to arrive. */
  public Optional<Client> lastFocused(Predicate<Client> among) {
    Client best = null;
    for (int i = clients.size() - 1; i >= 0; i--) {
      Client client = clients.get(i);
      if ((best == null || client.focusedAt() > best.focusedAt()) && among.test(client)) {
        best = client;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The window that a tile shows. */
  public WindowId activeIn(Tile tile) {
    return tile.isGroup()
        ? lastFocused(client -> tile.holds(client.id())).orElseThrow().id()
        : tile.windows().get(0);
  }

  /** From the bottom up. */
  public List<Client> floats() {
    List<Client> floats = new ArrayList<>(Lists.filter(clients, Client::isFloat));
    floats.sort(Comparator.comparingLong(Client::raisedAt));
    return floats;
  }

  public boolean isOccupied() {
    return lastFocused(client -> !client.isHidden()).isPresent();
  }

  public boolean isUrgent() {
    return lastFocused(Client::isUrgent).isPresent();
  }

  /** With a window changed, or added if it is new here. The caller keeps the tree in step. */
  public Workspace with(Client client) {
    int at = positionOf(client.id());
    return withClients(at < 0 ? Lists.with(clients, client) : Lists.withAt(clients, at, client));
  }

  public Workspace without(WindowId window) {
    return withoutTile(window)
        .withClients(Lists.filter(clients, client -> !client.id().equals(window)));
  }

  /** With a window out of the tree. Its sibling takes the space. */
  public Workspace withoutTile(WindowId window) {
    Tree tree = tree();
    return tree == null
        ? this
        : withTree(
            tree.replaceTiles(
                tile -> tile.holds(window) ? tile.keepingTabs(id -> !id.equals(window)) : tile));
  }

  public Workspace withClients(List<Client> other) {
    return new Workspace(index, name, preferredOutput, other, tiling, pending);
  }

  public Workspace withTree(@Nullable Tree tree) {
    return tree == tree() ? this : withTiling(tiling.withTree(tree));
  }

  public Workspace withTiling(Tiling other) {
    return new Workspace(index, name, preferredOutput, clients, other, pending);
  }

  public Workspace withPending(PendingInsertion other) {
    return new Workspace(index, name, preferredOutput, clients, tiling, other);
  }

  public Workspace withPreferredOutput(String other) {
    return renamed(index, name, other);
  }

  public Workspace renamed(int newIndex, String newName, String newHome) {
    return new Workspace(newIndex, newName, newHome, clients, tiling, pending);
  }

  /** From the end, since the newest window is the one most often asked for. */
  int positionOf(WindowId window) {
    int at = clients.size() - 1;
    while (at >= 0 && clients.get(at).id().value() != window.value()) {
      at--;
    }
    return at;
  }

  public Workspace withPreselection(PendingInsertion.@Nullable Preselection other) {
    return withPending(new PendingInsertion(other, pending.savedLayout()));
  }

  public Workspace withSavedLayout(@Nullable SavedLayout other) {
    return withPending(new PendingInsertion(pending.preselection(), other));
  }
}
