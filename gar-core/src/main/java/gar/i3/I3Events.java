package gar.i3;

import static java.util.Objects.requireNonNull;

import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.Reply;
import gar.config.Binding;
import gar.ipc.server.I3Event;
import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import gar.view.StateEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Tells i3's subscribers what has changed, in i3's order. */
public record I3Events(BiConsumer<I3Event, Reply> publish) {
  private static final Map<String, String> MODIFIERS =
      Map.of("super", "Mod4", "alt", "Mod1", "hyper", "Mod4", "altgr", "Mod5");

  record WorkspaceEvent(String change, @Nullable I3Node current, @Nullable I3Node old) {}

  record WindowEvent(String change, I3Node container) {}

  record ModeEvent(String change, boolean pangoMarkup) {}

  record BindingEvent(String change, String mode, BindingInfo binding) {}

  record BindingInfo(
      int inputCode,
      String inputType,
      String symbol,
      String command,
      List<String> mods,
      List<String> eventStateMask) {}

  /** The {@code changes} are those between the two states. */
  public void changed(State before, State after, List<StateEvent> changes) {
    forThoseOnlyIn(after, before, "init");
    changes.forEach(this::tell);
    forThoseOnlyIn(before, after, "empty");
    forWorkspaces(before, after, (old, now) -> old.isUrgent() != now.isUrgent(), "urgent");
    forWorkspaces(before, after, (old, now) -> !old.name().equals(now.name()), "rename");
    forWorkspaces(
        before,
        after,
        (old, now) -> I3Tree.isListed(after, now) && !after.isOn(now, before.monitorOf(old)),
        "move");
    Optional<Client> focused = after.focused();
    if (focused.isPresent()
        && before
            .find(focused.get().id())
            .filter(was -> was.isFullscreen() != focused.get().isFullscreen())
            .isPresent()) {
      window("fullscreen_mode", after, focused.get().id());
    }
    if (before.links().marks() != after.links().marks()) {
      Lists.filter(
              after.byAge(), id -> !before.links().marksOf(id).equals(after.links().marksOf(id)))
          .forEach(id -> window("mark", after, id));
    }
  }

  public void reloaded() {
    publish.accept(I3Event.WORKSPACE, () -> new WorkspaceEvent("reload", null, null));
  }

  public void shuttingDown(boolean restart) {
    publish.accept(I3Event.SHUTDOWN, () -> Map.of("change", restart ? "restart" : "exit"));
  }

  public void ran(Binding binding) {
    List<String> mods =
        Lists.map(
            binding.chord().modifierNames(),
            name -> MODIFIERS.getOrDefault(name, name.replace("mod", "Mod")));
    int button = binding.chord().button();
    BindingInfo info =
        new BindingInfo(
            button + binding.chord().keycode(),
            button > 0 ? "mouse" : "keyboard",
            binding.key(),
            binding.description(),
            mods,
            mods);
    publish.accept(I3Event.BINDING, Reply.of(new BindingEvent("run", binding.mode(), info)));
  }

  private void tell(StateEvent change) {
    State after = change.after();
    WindowId id = change.window();
    if (change.eventType() == EventType.WINDOW_STATE
        || change.eventType() == EventType.WORKSPACE_CHANGE) {
      return;
    } else if (id != null) {
      boolean floated =
          change.eventType() == EventType.WINDOW_MOVE
              && change.before().client(id).isFloating() != after.client(id).isFloating();
      window(
          floated ? "floating" : EnumNames.of(change.eventType()).substring("window_".length()),
          change.state(),
          id);
    } else if (change.eventType() == EventType.WORKSPACE_FOCUS) {
      publish.accept(
          I3Event.WORKSPACE,
          () ->
              new WorkspaceEvent(
                  "focus",
                  new I3Tree(after).workspace(after.current()),
                  new I3Tree(change.before()).workspace(change.before().current())));
    } else if (change.eventType() == EventType.MODE) {
      publish.accept(I3Event.MODE, () -> new ModeEvent(after.mode(), false));
    } else {
      publish.accept(I3Event.OUTPUT, () -> Map.of("change", "unspecified"));
    }
  }

  private void window(String change, State state, WindowId id) {
    publish.accept(I3Event.WINDOW, () -> new WindowEvent(change, new I3Tree(state).window(id)));
  }

  private void forWorkspaces(
      State before, State after, BiPredicate<Workspace, Workspace> happened, String change) {
    for (Workspace now : after.workspaces()) {
      Workspace old = before.workspaceList().find(now.id());
      if (old != null && happened.test(old, now)) {
        workspace(change, after, now);
      }
    }
  }

  /** Tells of the workspaces that i3 would list in one state and not in the other. */
  private void forThoseOnlyIn(State state, State other, String change) {
    for (Workspace workspace :
        Lists.filter(state.workspaces(), each -> I3Tree.isListed(state, each))) {
      Workspace same = other.workspaceList().find(workspace.id());
      if (same == null || !I3Tree.isListed(other, same)) {
        boolean emptied = same != null && change.equals("empty");
        workspace(change, emptied ? other : state, emptied ? requireNonNull(same) : workspace);
      }
    }
  }

  private void workspace(String change, State state, Workspace workspace) {
    publish.accept(
        I3Event.WORKSPACE,
        () -> new WorkspaceEvent(change, new I3Tree(state).workspace(workspace), null));
  }
}
