package gar.model;

import gar.collect.Lists;
import gar.layout.Habit;
import gar.layout.Layout;
import gar.layout.StripLayout;
import gar.tree.Container;
import gar.tree.FocusHistory;
import gar.tree.Leaf;
import gar.tree.Node;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A set of windows that are shown together. Its tree holds exactly its {@link Client#isTile tiles}.
 *
 * @param preferredOutput the output that it belongs on
 * @param clients in the order of their arrival
 * @param focusHistory of exactly these clients
 */
public record Workspace(
    WorkspaceId id,
    WorkspaceName naming,
    String preferredOutput,
    List<Client> clients,
    FocusHistory focusHistory,
    Tiling tiling,
    PendingInsertion pending,
    @Nullable FullscreenContainer fullscreen) {
  public static Workspace empty(WorkspaceId id, WorkspaceName naming, String output) {
    return new Workspace(
        id,
        naming,
        output,
        List.of(),
        FocusHistory.EMPTY,
        Tiling.EMPTY,
        PendingInsertion.NONE,
        null);
  }

  /** Says whether the other is this workspace, perhaps at another time. */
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

  public Layout layout() {
    return tiling.layout();
  }

  public Optional<StripLayout> strip() {
    return tiling.strip();
  }

  public boolean has(Habit habit) {
    return layout().has(habit);
  }

  public Container root() {
    return tiling.root();
  }

  /** Finds a window or a container in the tiled tree. */
  public Optional<Zipper> zipperTo(NodeRef node) {
    return Zipper.to(root(), node);
  }

  /** Finds the container that is fullscreen. */
  public Optional<Zipper> fullscreenNode() {
    return fullscreen == null ? Optional.empty() : tiling.find(fullscreen.id());
  }

  public Optional<Client> find(WindowId window) {
    int at = positionOf(window);
    return at < 0 ? Optional.empty() : Optional.of(clients.get(at));
  }

  /** Finds the window that has the focus whenever this workspace does. */
  public Optional<Client> focus() {
    Optional<Client> last =
        lastFocused(
            client ->
                client.canFocus()
                    && (!client.isOnScreenWidget()
                        || !client.isSticky()
                        || focusHistory.hasUsed(client.id())));
    // Of windows that never had the focus, one that takes no input is the last choice.
    return last.isEmpty()
            || last.get().hints().takesInput()
            || focusHistory.hasUsed(last.get().id())
        ? last
        : lastFocused(
                client ->
                    client.canFocus() && client.hints().takesInput() && !client.isOnScreenWidget())
            .or(() -> last);
  }

  /** Finds the window that was used last of those that pass a test. */
  public Optional<Client> lastFocused(Predicate<Client> among) {
    for (WindowId window : focusHistory.order()) {
      Client client = clients.get(positionOf(window));
      if (among.test(client)) {
        return Optional.of(client);
      }
    }
    return Optional.empty();
  }

  /** Finds the window of a node that was used last. */
  public Client lastFocusedIn(Node node) {
    return clients.get(positionOf(focusHistory.latestIn(node)));
  }

  /** Gives the index of the child that was used last, which is the tab that a group shows. */
  public int activeChild(Container container) {
    return focusHistory.activeChild(container);
  }

  /** Says whether a window is in a tab that its group does not show. */
  public boolean isInHiddenTab(WindowId window) {
    return tiling
        .find(window)
        .flatMap(leaf -> leaf.closest(at -> at.isTab() && activeChild(at.holder()) != at.index()))
        .isPresent();
  }

  /** Lists the floats from the bottom up. */
  public List<Client> floats() {
    List<Client> floats = new ArrayList<>(Lists.filter(clients, Client::isFloat));
    floats.sort(Comparator.comparingLong(Client::raisedAt));
    return floats;
  }

  /**
   * Lists the windows that float as one with a window: those of its floating container, or that
   * window alone.
   */
  public List<WindowId> floatingWith(WindowId window) {
    return tiling.floatingContainerOf(window).map(Node::windows).orElse(List.of(window));
  }

  /** Gives the last used of the windows that float as one with a window. */
  public WindowId lastFocusedWith(WindowId window) {
    return tiling.floatingContainerOf(window).map(focusHistory::latestIn).orElse(window);
  }

  public boolean isOccupied() {
    return Lists.any(clients, client -> !client.isHidden());
  }

  public boolean isUrgent() {
    return Lists.any(clients, Client::isUrgent);
  }

  /**
   * Changes a window, or adds it as one that never had the focus. The caller keeps the tiled tree
   * in step.
   */
  public Workspace with(Client client) {
    int at = positionOf(client.id());
    Workspace next =
        at < 0
            ? withClients(Lists.with(clients, client), focusHistory.withUnused(client.id()))
            : withClients(Lists.withAt(clients, at, client), focusHistory);
    return client.isFloating() ? next : next.outOfFloatingContainer(client.id());
  }

  public Workspace without(WindowId window) {
    Workspace untiled = withoutTile(window).outOfFloatingContainer(window);
    Workspace rest =
        untiled.withTiling(
            untiled.tiling.mapWindowsSetAside(each -> each.equals(window) ? null : each));
    return rest.withClients(
        Lists.filter(clients, client -> !client.id().equals(window)),
        rest.focusHistory.without(window));
  }

  /** Takes a window out of the tiled tree. Its siblings get the space. */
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
   * Prepares for a node to leave its place. If the node's container is to stay as recently used as
   * it was, the last used of the other windows there comes next after the node.
   */
  public Workspace promoteSibling(Zipper node) {
    Zipper shared =
        has(Habit.CONTAINERS_KEEP_THEIR_RECENCY)
            ? node.closest(at -> at.holder().size() > 1).orElse(null)
            : null;
    if (shared == null || shared.up().isRoot() || activeChild(shared.holder()) != shared.index()) {
      return this;
    }
    WindowId heir =
        focusHistory.latestIn(
            shared.holder().mapNodes(each -> each == shared.node() ? null : each));
    return with(focusHistory.placeBehind(heir, focusHistory.latestIn(shared.node())));
  }

  /** Applies what the layout has changed. */
  public Workspace with(Layout.Edit edit) {
    return withTiling(tiling.with(edit.layout()).withTree(edit.tree())).with(edit.focus());
  }

  public Workspace with(FocusHistory other) {
    return other == focusHistory ? this : withClients(clients, other);
  }

  public Workspace withTree(Node tree) {
    return withTiling(tiling.withTree(tree));
  }

  /** Replaces a node, in the tiled tree or in a floating container. */
  public Workspace replacing(Zipper node, Node other) {
    Node old = node.root();
    return old == root()
        ? withTree(node.replace(other))
        : withTiling(
            tiling.withFloating(
                Lists.map(
                    tiling.floating(),
                    each -> each == old ? (Container) node.replace(other) : each)));
  }

  public Workspace withTiling(Tiling other) {
    return other == tiling
        ? this
        : new Workspace(
            id, naming, preferredOutput, clients, focusHistory, other, pending, fullscreen);
  }

  public Workspace withFullscreen(@Nullable FullscreenContainer other) {
    return new Workspace(
        id, naming, preferredOutput, clients, focusHistory, tiling, pending, other);
  }

  public Workspace withPending(PendingInsertion other) {
    return new Workspace(
        id, naming, preferredOutput, clients, focusHistory, tiling, other, fullscreen);
  }

  public Workspace withPreselection(PendingInsertion.@Nullable Preselection other) {
    return withPending(new PendingInsertion(other, pending.savedLayout()));
  }

  public Workspace withSavedLayout(@Nullable SavedLayout other) {
    return withPending(new PendingInsertion(pending.preselection(), other));
  }

  public Workspace withPreferredOutput(String other) {
    return other.equals(preferredOutput)
        ? this
        : new Workspace(id, naming, other, clients, focusHistory, tiling, pending, fullscreen);
  }

  public Workspace withNaming(WorkspaceName other) {
    return other.equals(naming)
        ? this
        : new Workspace(
            id, other, preferredOutput, clients, focusHistory, tiling, pending, fullscreen);
  }

  /** Searches from the end, since the newest window is the one most often asked for. */
  int positionOf(WindowId window) {
    int at = clients.size() - 1;
    while (at >= 0 && clients.get(at).id().value() != window.value()) {
      at--;
    }
    return at;
  }

  private Workspace withClients(List<Client> others, FocusHistory history) {
    return new Workspace(id, naming, preferredOutput, others, history, tiling, pending, fullscreen);
  }

  private Workspace outOfFloatingContainer(WindowId window) {
    return withTiling(tiling.mapFloatingWindows(each -> each.equals(window) ? null : each));
  }
}
