package gar.model;

import gar.api.LayoutName;
import gar.collect.Lists;
import gar.tree.Container;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A set of windows that are shown together. Its tree holds exactly its {@link Client#isTile tiles}.
 *
 * @param preferredOutput the output that it belongs on
 * @param clients in the order of their arrival
 * @param custom what its layout last answered, if the config has added that
 */
public record Workspace(
    WorkspaceId id,
    WorkspaceName naming,
    String preferredOutput,
    List<Client> clients,
    Tiling tiling,
    PendingInsertion pending,
    @Nullable CustomLayout custom) {
  public static Workspace empty(WorkspaceId id, WorkspaceName naming, String output) {
    return new Workspace(id, naming, output, List.of(), Tiling.EMPTY, PendingInsertion.NONE, null);
  }

  /** Whether the other is this workspace, perhaps at another time. */
  public boolean is(Workspace other) {
    return id.value() == other.id.value();
  }

  public String name() {
    return naming.text();
  }

  public boolean isListed() {
    return naming.listed();
  }

  public WorkspaceRef ref() {
    return new WorkspaceRef(id, name(), preferredOutput, !isListed());
  }

  public LayoutName layout() {
    return tiling.layout();
  }

  public Container root() {
    return tiling.root();
  }

  /** Whether the screen shows the tree as it is, rather than another arrangement of its tiles. */
  public boolean showsTheTree() {
    return layout() == LayoutName.BSP
        || tiling.isManual()
        || (layout() == LayoutName.CUSTOM && (custom == null || custom.tree() == null));
  }

  public Optional<Zipper> zipperTo(WindowId window) {
    return Zipper.to(root(), window);
  }

  public Optional<Client> find(WindowId window) {
    int at = positionOf(window);
    return at < 0 ? Optional.empty() : Optional.of(clients.get(at));
  }

  public long stampOf(WindowId window) {
    return clients.get(positionOf(window)).focusedAt();
  }

  /** The window that has the focus whenever this workspace does. */
  public Optional<Client> focus() {
    Optional<Client> last =
        lastFocused(
            client ->
                client.canFocus()
                    && (client.focusedAt() > 0
                        || !client.isOnScreenWidget()
                        || !client.isSticky()));
    // Of windows that never had the focus, one that takes no input is the last choice.
    return last.isEmpty() || last.get().focusedAt() > 0 || last.get().hints().takesInput()
        ? last
        : lastFocused(
                client ->
                    client.canFocus() && client.hints().takesInput() && !client.isOnScreenWidget())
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

  /** The last used of a node's windows. */
  public Client lastFocusedIn(Node node) {
    if (node instanceof Leaf leaf) {
      return clients.get(positionOf(leaf.window()));
    }
    Set<WindowId> inside = new HashSet<>(node.windows());
    return lastFocused(client -> inside.contains(client.id())).orElseThrow();
  }

  /** The index of the child that was used last: the tab that a group shows. */
  public int activeChild(Container container) {
    WindowId last = lastFocusedIn(container).id();
    int index = 0;
    while (!container.node(index).holds(last)) {
      index++;
    }
    return index;
  }

  /** Whether a node is in a tab that its group does not show. */
  public boolean isInHiddenTab(Zipper node) {
    return node.closest(at -> at.isTab() && activeChild(at.holder()) != at.index()).isPresent();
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
    Workspace rest = withoutTile(window);
    return rest.withClients(Lists.filter(rest.clients, client -> !client.id().equals(window)));
  }

  /** With a window out of the tree. Its siblings take the space. */
  public Workspace withoutTile(WindowId window) {
    return zipperTo(window).map(this::withoutNode).orElse(this);
  }

  public Workspace withoutNode(Zipper node) {
    Predicate<WindowId> leaves =
        node.node() instanceof Leaf leaf
            ? leaf::holds
            : new HashSet<>(node.node().windows())::contains;
    return promoteSibling(node).withTiling(tiling.keeping(leaves.negate()));
  }

  /**
   * Prepares for a node to leave its place. In i3 a container stays as recently used as it was, so
   * in {@code manual} its last used window takes the stamp just below the one that leaves.
   */
  public Workspace promoteSibling(Zipper node) {
    Zipper shared =
        tiling.isManual() ? node.closest(at -> at.holder().size() > 1).orElse(null) : null;
    if (shared == null || shared.up().isRoot() || activeChild(shared.holder()) != shared.index()) {
      return this;
    }
    long stamp = lastFocusedIn(shared.node()).focusedAt();
    Client heir =
        lastFocusedIn(shared.holder().mapNodes(each -> each == shared.node() ? null : each));
    return withClients(
        Lists.map(
            clients,
            client ->
                client == heir
                    ? client.withFocusedAt(stamp)
                    : client.focusedAt() >= stamp && client.focusedAt() > 0
                        ? client.withFocusedAt(client.focusedAt() + 1)
                        : client));
  }

  public Workspace withClients(List<Client> other) {
    return new Workspace(id, naming, preferredOutput, other, tiling, pending, custom);
  }

  public Workspace withTree(Node tree) {
    return withTiling(tiling.withTree(tree));
  }

  public Workspace withTiling(Tiling other) {
    return other == tiling
        ? this
        : new Workspace(id, naming, preferredOutput, clients, other, pending, custom);
  }

  public Workspace withPending(PendingInsertion other) {
    return new Workspace(id, naming, preferredOutput, clients, tiling, other, custom);
  }

  public Workspace withCustom(@Nullable CustomLayout other) {
    return other == custom
        ? this
        : new Workspace(id, naming, preferredOutput, clients, tiling, pending, other);
  }

  public Workspace withPreferredOutput(String other) {
    return other.equals(preferredOutput)
        ? this
        : new Workspace(id, naming, other, clients, tiling, pending, custom);
  }

  public Workspace withNaming(WorkspaceName other) {
    return other.equals(naming)
        ? this
        : new Workspace(id, other, preferredOutput, clients, tiling, pending, custom);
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
