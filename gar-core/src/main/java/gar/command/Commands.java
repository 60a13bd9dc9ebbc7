package gar.command;

import gar.api.Call;
import gar.api.CommandException;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.api.Reply;
import gar.api.Setting;
import gar.api.WorkspaceKey;
import gar.api.WorkspaceScope;
import gar.config.Binding;
import gar.model.Client;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.CustomLayouts;
import gar.ops.arrange.Containers;
import gar.ops.arrange.MoveInDirection;
import gar.ops.arrange.Neighbours;
import gar.ops.arrange.SendToWorkspace;
import gar.ops.arrange.Splits;
import gar.ops.arrange.Tabs;
import gar.ops.floating.Floats;
import gar.ops.floating.Scratchpads;
import gar.ops.focus.Focus;
import gar.ops.focus.RecentWindows;
import gar.ops.focus.Selection;
import gar.ops.membership.Insertion;
import gar.ops.membership.LayoutRestore;
import gar.ops.membership.Visibility;
import gar.ops.window.Marks;
import gar.ops.window.StateToggles;
import gar.ops.workspace.DynamicWorkspaces;
import gar.ops.workspace.LiveSettings;
import gar.ops.workspace.Monitors;
import gar.ops.workspace.WorkspaceLookup;
import gar.ops.workspace.Workspaces;
import gar.tree.WindowId;
import gar.view.Explanation;
import gar.view.Queries;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Leads from each command to its function. With no default, none can be forgotten. */
record Commands(State state, Call call, Supplier<Effects> effects) {
  /** A call that names the focused window means that one alone, and not the selection. */
  Commands {
    Optional<Integer> named =
        call.command().takes(Parameter.WINDOW) ? call.find(Parameter.WINDOW) : Optional.empty();
    if (named.isPresent() && state.hasFocus(new WindowId(named.get()))) {
      state = Selection.end(state);
    }
  }

  /** The outcome of a call. Its state is null if the command leaves that to others. */
  record Result(@Nullable State state, Reply reply) {}

  private record Reloaded(List<String> warnings) {}

  private static final Result DONE = new Result(null, Reply.NONE);

  Result run() {
    return switch (call.command()) {
      case FOCUS -> change(Neighbours.focus(state, subject(), call.get(Parameter.DIRECTION)));
      case FOCUS_WINDOW -> change(Focus.on(state, new WindowId(call.get(Parameter.ID))));
      case FOCUS_RECENT -> change(RecentWindows.step(state, call.get(Parameter.STEP)));
      case FOCUS_URGENT -> change(Focus.urgent(state));
      case SWAP ->
          onWindow(id -> Neighbours.swap(state, state.client(id), call.get(Parameter.DIRECTION)));
      case MOVE -> onWindow(id -> MoveInDirection.move(state, id, call.get(Parameter.DIRECTION)));
      case SPLIT -> change(Containers.split(state, subject(), call.get(Parameter.SPLIT_KIND)));
      case CONTAINER_LAYOUT ->
          change(Containers.setKind(state, subject(), call.get(Parameter.CONTAINER_KIND)));
      case FOCUS_PARENT -> change(Selection.parent(state));
      case FOCUS_CHILD -> change(Selection.child(state));
      case ROTATE -> change(Containers.rotate(state, call.get(Parameter.DEGREES)));
      case FLIP -> change(Containers.flip(state, call.get(Parameter.FLIP_KIND)));
      case RESIZE ->
          onWindow(
              id ->
                  Splits.resize(
                      state, id, call.get(Parameter.DIRECTION), call.get(Parameter.AMOUNT)));
      case EQUALIZE -> change(Splits.equalize(state));
      case BALANCE -> change(Splits.balance(state));
      case TOGGLE_SPLIT -> onWindow(id -> Splits.turn(state, id));
      case PRESELECT ->
          onWindow(id -> Insertion.preselect(state, state.client(id), call.get(Parameter.SIDE)));
      case LAYOUT -> change(Workspaces.setLayout(state, call.get(Parameter.LAYOUT)));
      case REFRESH_LAYOUT -> change(CustomLayouts.forget(state));
      case GROUP ->
          onWindow(id -> Tabs.group(state, state.client(id), call.get(Parameter.DIRECTION)));
      case UNGROUP -> onWindow(id -> Tabs.ungroup(state, id));
      case TAB -> onWindow(id -> Tabs.step(state, id, call.get(Parameter.STEP)));
      case TAB_STYLE -> onWindow(id -> Tabs.style(state, id, call.get(Parameter.STYLE)));
      case UNDO -> change(Undo.undo(state));
      case REDO -> change(Undo.redo(state));
      case WORKSPACE -> onWorkspace(Workspaces::goOrBack);
      case WORKSPACE_NEXT -> change(Workspaces.step(state, NextPrev.NEXT));
      case WORKSPACE_PREV -> change(Workspaces.step(state, NextPrev.PREV));
      case WORKSPACE_BACK ->
          change(
              Workspaces.back(
                  state, call.find(Parameter.SCOPE).orElse(null) == WorkspaceScope.MONITOR));
      case RENAME_WORKSPACE ->
          change(
              Workspaces.rename(
                  state,
                  call.find(Parameter.WHICH_NUMBER)
                      .map(key -> WorkspaceLookup.named(state, key))
                      .orElse(state.current()),
                  call.get(Parameter.WORKSPACE_NAME)));
      case MOVE_TO_WORKSPACE ->
          onWorkspace(
              (next, target) ->
                  subject()
                      .map(client -> SendToWorkspace.moveByUser(next, client.id(), target.id()))
                      .orElse(state));
      case FOCUS_MONITOR -> change(state.visiting(target(state.current()).id()));
      case MOVE_TO_MONITOR ->
          onWindow(id -> SendToWorkspace.moveByUser(state, id, target(state.workspaceOf(id)).id()));
      case MOVE_WORKSPACE_TO_MONITOR ->
          change(Workspaces.moveTo(state, state.monitorOf(target(state.current()))));
      case TOGGLE_FLOATING ->
          onLoneWindow("float", id -> Floats.set(state, id, !state.client(id).isFloating()));
      case CYCLE_FLOATING -> change(Floats.cycle(state));
      case TOGGLE_LAYER -> change(Floats.toggleLayer(state));
      case FLOAT_GEOMETRY ->
          onLoneWindow(
              "float", id -> Floats.setGeometry(Floats.set(state, id, true), id, call::find));
      case TOGGLE_FULLSCREEN ->
          onLoneWindow(
              "be fullscreen", id -> StateToggles.toggle(state, id, WindowState.FULLSCREEN));
      case TOGGLE_MAXIMIZE ->
          onWindow(id -> StateToggles.maximize(state, id, !state.client(id).isMaximized()));
      case TOGGLE_ABOVE -> toggle(WindowState.ABOVE);
      case MINIMIZE -> onWindow(id -> Visibility.minimize(state, id));
      case UNMINIMIZE -> change(Focus.unminimize(state));
      case TOGGLE_STICKY -> toggle(WindowState.STICKY);
      case TOGGLE_TILE_FULLSCREEN -> toggle(WindowState.TILE_FULLSCREEN);
      case SCRATCHPAD_MOVE ->
          onLoneWindow(
              "float, as windows in a scratchpad do",
              id -> Scratchpads.put(state, id, call.get(Parameter.SCRATCHPAD)));
      case SCRATCHPAD_TOGGLE -> change(Scratchpads.toggle(state, call.get(Parameter.SCRATCHPAD)));
      case MARK -> onWindow(id -> state.with(state.links().withMark(call.get(Parameter.NAME), id)));
      case UNMARK -> change(Marks.remove(state, call.get(Parameter.NAME)));
      case FOCUS_MARK -> change(Focus.on(state, Marks.find(state, call.get(Parameter.NAME))));
      case SET ->
          change(
              LiveSettings.set(
                  state,
                  setting(),
                  call.get(Parameter.VALUE),
                  call.find(Parameter.ONLY_WORKSPACE)));
      case MODE -> change(enterMode(call.get(Parameter.MODE)));
      case CLOSE -> close(false);
      case FORCE_CLOSE -> close(true);
      case EXEC -> effect(to -> to.exec(call.get(Parameter.COMMAND), false));
      case EXEC_ONCE -> effect(to -> to.exec(call.get(Parameter.COMMAND), true));
      case SAVE_LAYOUT ->
          effect(to -> to.saveLayout(call.get(Parameter.NAME), LayoutRestore.capture(state)));
      case LOAD_LAYOUT ->
          change(LayoutRestore.load(state, effects.get().loadLayout(call.get(Parameter.NAME))));
      case SHOW_BINDINGS -> effect(Effects::showBindings);
      case NOTIFY ->
          effect(to -> to.showNotice(call.get(Parameter.TEXT), call.get(Parameter.SECONDS)));
      case TOGGLE_BAR ->
          change(
              LiveSettings.set(
                  state, Setting.BAR_HIDDEN, !state.get(Setting.BAR_HIDDEN), Optional.empty()));
      case EXIT_PROMPT -> effect(Effects::askToExit);
      case EVAL -> reply(Reply.of(effects.get().eval(call.get(Parameter.CODE))));
      case I3 -> reply(Reply.of(effects.get().runI3(call.get(Parameter.I3_COMMAND))));
      case RELOAD -> reloaded(effects.get().reload());
      case RESTART -> effect(to -> to.exit(true));
      case EXIT -> effect(to -> to.exit(false));
      case SYNC ->
          DONE; // The IPC handler does the waiting; in Lua every command has acted already.
      case SUBSCRIBE -> throw new CommandException("subscribe is for sockets; in Lua, use gar.on");
      case GET ->
          reply(Reply.of(LiveSettings.get(state, setting(), call.find(Parameter.ONLY_WORKSPACE))));
      case GET_TREE -> reply(() -> Queries.tree(state));
      case GET_WORKSPACES -> reply(() -> Queries.workspaces(state));
      case GET_FOCUSED -> reply(() -> Queries.focused(state));
      case GET_WINDOWS -> reply(() -> Queries.windows(state));
      case GET_OUTPUTS -> reply(() -> Queries.outputs(state));
      case GET_BINDINGS -> reply(Reply.of(Queries.bindings(effects.get().bindings())));
      case GET_BARS -> reply(effects.get().bars());
      case GET_NOTICES -> reply(Reply.of(effects.get().notices()));
      case GET_VERSION -> reply(Queries::version);
      case GET_STATS -> reply(Reply.of(effects.get().stats()));
      case EXPLAIN -> reply(() -> Explanation.of(state, subject()));
    };
  }

  private static Result change(State next) {
    return new Result(next, Reply.NONE);
  }

  /** A reply is worked out when it is read, off the event loop, from the state as it is now. */
  private static Result reply(Reply reply) {
    return new Result(null, reply);
  }

  private static Result reloaded(List<String> warnings) {
    return warnings.isEmpty() ? DONE : reply(Reply.of(new Reloaded(warnings)));
  }

  private Result effect(Consumer<Effects> effect) {
    effect.accept(effects.get());
    return DONE;
  }

  /** A command on the focused window does nothing if there is none. */
  private Result onWindow(Function<WindowId, State> operation) {
    Optional<Client> client = subject();
    return client.isPresent() ? change(operation.apply(client.get().id())) : DONE;
  }

  private Result toggle(WindowState toggled) {
    return onWindow(id -> StateToggles.toggle(state, id, toggled));
  }

  /** A command on the workspace that the call names, which is made first if it may be. */
  private Result onWorkspace(BiFunction<State, Workspace, State> operation) {
    WorkspaceKey key = call.get(Parameter.NUMBER);
    State next =
        call.find(Parameter.CREATE).orElse(state.get(Setting.DYNAMIC_WORKSPACES))
            ? DynamicWorkspaces.ensure(state, key)
            : state;
    return change(operation.apply(next, WorkspaceLookup.named(next, key)));
  }

  /** A command that a selected container refuses, since it cannot do {@code what}. */
  private Result onLoneWindow(String what, Function<WindowId, State> operation) {
    if (call.find(Parameter.WINDOW).isEmpty()) {
      Selection.requireNone(state, what);
    }
    return onWindow(operation);
  }

  private Result close(boolean force) {
    return effect(
        to ->
            subject()
                .ifPresent(
                    client ->
                        Selection.windowsOf(state, client.id())
                            .forEach(id -> to.close(id, force))));
  }

  /** The window that the call names, else the focused one. */
  private Optional<Client> subject() {
    Optional<Integer> named = call.find(Parameter.WINDOW);
    return named.isPresent()
        ? Optional.of(state.client(new WindowId(named.get())))
        : state.focused();
  }

  private Workspace target(Workspace from) {
    return Monitors.shownAt(state, from, call.get(Parameter.TARGET));
  }

  private Setting<?> setting() {
    return Setting.named(call.get(Parameter.KEY));
  }

  private State enterMode(String mode) {
    Set<String> known = Binding.modesOf(effects.get().bindings());
    if (!known.contains(mode)) {
      throw CommandException.notAmong("mode", mode, known);
    }
    return state.with(state.input().withMode(mode));
  }
}
