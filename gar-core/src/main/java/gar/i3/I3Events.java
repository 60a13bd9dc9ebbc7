package gar.i3;

import static java.util.Objects.requireNonNull;

import gar.api.EnumNames;
import gar.api.EventType;
import gar.api.JsonValues;
import gar.api.Reply;
import gar.config.Binding;
import gar.ipc.server.I3Event;
import gar.model.Client;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowId;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.view.StateEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** Tells i3's subscribers what has changed, in i3's order. */
public final class I3Events {
  private static final Map<String, String> MODIFIERS =
      Map.of("super", "Mod4", "alt", "Mod1", "ctrl", "ctrl", "shift", "shift");

  private final BiConsumer<I3Event, Reply> publish;

  public I3Events(BiConsumer<I3Event, Reply> publish) {
    this.publish = publish;
  }

  /** The {@code changes} are those between the two states. */
  public void changed(State before, State after, List<StateEvent> changes) {
    forWorkspaces(
        before,
        after,
        (old, now) -> !I3Tree.isListed(before, old) && I3Tree.isListed(after, now),
        "init");
    changes.forEach(this::tell);
    forWorkspaces(
        before,
        after,
        (old, now) -> I3Tree.isListed(before, old) && !I3Tree.isListed(after, now),
        "empty");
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
            .filter(
                was -> was.is(WindowState.FULLSCREEN) != focused.get().is(WindowState.FULLSCREEN))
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
    publish.accept(
        I3Event.WORKSPACE,
        () -> JsonValues.object("change", "reload", "current", null, "old", null));
  }

  public void shuttingDown(boolean restart) {
    publish.accept(
        I3Event.SHUTDOWN, () -> JsonValues.object("change", restart ? "restart" : "exit"));
  }

  public void ran(Binding binding) {
    publish.accept(
        I3Event.BINDING,
        () -> {
          Object modifiers =
              Lists.map(
                  binding.chord().modifierNames(), name -> requireNonNull(MODIFIERS.get(name)));
          int button = binding.chord().button();
          return JsonValues.object(
              "change",
              "run",
              "mode",
              binding.mode(),
              "binding",
              JsonValues.object(
                  "input_code",
                  button,
                  "input_type",
                  button > 0 ? "mouse" : "keyboard",
                  "symbol",
                  binding.key(),
                  "command",
                  binding.description(),
                  "mods",
                  modifiers,
                  "event_state_mask",
                  modifiers));
        });
  }

  private void tell(StateEvent change) {
    State after = change.after();
    WindowId id = change.window();
    if (id != null) {
      boolean floated =
          change.eventType() == EventType.WINDOW_MOVE
              && change.before().client(id).is(WindowState.FLOATING)
                  != after.client(id).is(WindowState.FLOATING);
      window(
          floated ? "floating" : EnumNames.of(change.eventType()).substring("window_".length()),
          change.state(),
          id);
    } else if (change.eventType() == EventType.WORKSPACE_FOCUS) {
      publish.accept(
          I3Event.WORKSPACE,
          () ->
              JsonValues.object(
                  "change",
                  "focus",
                  "current",
                  new I3Tree(after).workspace(after.current()),
                  "old",
                  new I3Tree(change.before()).workspace(change.before().current())));
    } else if (change.eventType() == EventType.MODE) {
      publish.accept(
          I3Event.MODE,
          () -> JsonValues.object("change", after.input().mode(), "pango_markup", false));
    } else {
      publish.accept(I3Event.OUTPUT, () -> JsonValues.object("change", "unspecified"));
    }
  }

  private void window(String change, State state, WindowId id) {
    publish.accept(
        I3Event.WINDOW,
        () -> JsonValues.object("change", change, "container", new I3Tree(state).window(id)));
  }

  private void forWorkspaces(
      State before, State after, BiPredicate<Workspace, Workspace> happened, String change) {
    for (int i = 0; i < Math.min(before.workspaces().size(), after.workspaces().size()); i++) {
      Workspace now = after.workspaces().get(i);
      if (happened.test(before.workspaces().get(i), now)) {
        publish.accept(
            I3Event.WORKSPACE,
            () ->
                JsonValues.object(
                    "change", change, "current", new I3Tree(after).workspace(now), "old", null));
      }
    }
  }
}
