package gar.model;

import gar.tree.Container;
import gar.tree.WindowId;
import gar.tree.Zipper;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names a window, or a container by its id, on whichever workspace it is. */
public record NodeRef(@Nullable WindowId window, int container) {
  public static NodeRef of(WindowId window) {
    return new NodeRef(window, Container.UNNUMBERED);
  }

  public static NodeRef ofContainer(int id) {
    return new NodeRef(null, id);
  }

  /** The selected container, else the focused window. */
  public static Optional<NodeRef> focused(State state) {
    return state
        .selected()
        .map(at -> ofContainer(at.container().id()))
        .or(() -> state.focused().map(client -> of(client.id())));
  }

  /** What has a mark, if it is still there. */
  public static Optional<NodeRef> marked(State state, String mark) {
    return Optional.ofNullable(state.links().marks().get(mark))
        .map(NodeRef::of)
        .or(
            () ->
                Optional.ofNullable(state.links().containerMarks().get(mark))
                    .map(NodeRef::ofContainer))
        .filter(ref -> ref.workspace(state).isPresent());
  }

  public List<String> marks(State state) {
    Map<String, Integer> all = state.links().containerMarks();
    return window != null
        ? state.links().marksOf(window)
        : all.keySet().stream()
            .filter(mark -> Objects.equals(all.get(mark), container))
            .sorted()
            .toList();
  }

  /** Empty if it has gone. */
  public Optional<Workspace> workspace(State state) {
    return window != null
        ? state.find(window).map(client -> state.workspaceOf(client.id()))
        : state.workspaces().stream()
            .filter(
                each ->
                    !each.tiling().isEmpty()
                        && Zipper.toContainer(each.root(), container).isPresent())
            .findFirst();
  }

  /** Empty if it is in no tree. */
  public Optional<Zipper> zipper(State state) {
    return workspace(state)
        .flatMap(
            found ->
                window != null
                    ? found.zipperTo(window)
                    : Zipper.toContainer(found.root(), container));
  }

  /** The window itself, or the container's last used one. */
  public Client lastUsed(State state) {
    return window != null
        ? state.client(window)
        : workspace(state).orElseThrow().lastFocusedIn(zipper(state).orElseThrow().node());
  }
}
