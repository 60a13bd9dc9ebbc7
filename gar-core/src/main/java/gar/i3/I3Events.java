package gar.i3;

import static java.util.Objects.requireNonNull;

import gar.catalogue.Plain;
import gar.catalogue.Topic;
import gar.catalogue.Words;
import gar.command.Change;
import gar.input.Binding;
import gar.ipc.Answer;
import gar.ipc.I3Event;
import gar.model.Client;
import gar.model.Flag;
import gar.model.Lists;
import gar.model.State;
import gar.model.WindowId;
import gar.model.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** Tells i3's subscribers what has changed, in i3's order. */
public final class I3Events {
  private static final Map<String, String> MODIFIERS =
      Map.of("super", "Mod4", "alt", "Mod1", "ctrl", "ctrl", "shift", "shift");

  private final BiConsumer<I3Event, Answer> publish;

  public I3Events(BiConsumer<I3Event, Answer> publish) {
    this.publish = publish;
  }

  /** The {@code changes} are those between the two states. */
  public void changed(State before, State after, List<Change> changes) {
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
            .filter(was -> was.is(Flag.FULLSCREEN) != focused.get().is(Flag.FULLSCREEN))
            .isPresent()) {
      window("fullscreen_mode", after, focused.get().id());
    }
    if (before.tags().marks() != after.tags().marks()) {
      Lists.filter(after.byAge(), id -> !before.tags().marksOf(id).equals(after.tags().marksOf(id)))
          .forEach(id -> window("mark", after, id));
    }
  }

  public void reloaded() {
    publish.accept(
        I3Event.WORKSPACE, () -> Plain.object("change", "reload", "current", null, "old", null));
  }

  public void shuttingDown(boolean restart) {
    publish.accept(I3Event.SHUTDOWN, () -> Plain.object("change", restart ? "restart" : "exit"));
  }

  public void ran(Binding binding) {
    publish.accept(
        I3Event.BINDING,
        () -> {
          Object modifiers =
              Lists.map(
                  binding.chord().modifierNames(), name -> requireNonNull(MODIFIERS.get(name)));
          int button = binding.chord().button();
          return Plain.object(
              "change",
              "run",
              "mode",
              binding.mode(),
              "binding",
              Plain.object(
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

  private void tell(Change change) {
    State after = change.after();
    WindowId id = change.window();
    if (id != null) {
      boolean floated =
          change.topic() == Topic.WINDOW_MOVE
              && change.before().client(id).is(Flag.FLOATING) != after.client(id).is(Flag.FLOATING);
      window(
          floated ? "floating" : Words.of(change.topic()).substring("window_".length()),
          change.state(),
          id);
    } else if (change.topic() == Topic.WORKSPACE_FOCUS) {
      publish.accept(
          I3Event.WORKSPACE,
          () ->
              Plain.object(
                  "change",
                  "focus",
                  "current",
                  new I3Tree(after).workspace(after.current()),
                  "old",
                  new I3Tree(change.before()).workspace(change.before().current())));
    } else if (change.topic() == Topic.MODE) {
      publish.accept(
          I3Event.MODE, () -> Plain.object("change", after.keys().mode(), "pango_markup", false));
    } else {
      publish.accept(I3Event.OUTPUT, () -> Plain.object("change", "unspecified"));
    }
  }

  private void window(String change, State state, WindowId id) {
    publish.accept(
        I3Event.WINDOW,
        () -> Plain.object("change", change, "container", new I3Tree(state).window(id)));
  }

  private void forWorkspaces(
      State before, State after, BiPredicate<Workspace, Workspace> happened, String change) {
    for (int i = 0; i < Math.min(before.workspaces().size(), after.workspaces().size()); i++) {
      Workspace now = after.workspaces().get(i);
      if (happened.test(before.workspaces().get(i), now)) {
        publish.accept(
            I3Event.WORKSPACE,
            () ->
                Plain.object(
                    "change", change, "current", new I3Tree(after).workspace(now), "old", null));
      }
    }
  }
}
