package gar.command;

import gar.api.Call;
import gar.api.CommandException;
import gar.api.Direction;
import gar.api.FloatPlace;
import gar.api.NextPrev;
import gar.api.Parameter;
import gar.api.Program;
import gar.api.Reply;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.api.WorkspaceScope;
import gar.collect.Lists;
import gar.model.Nodes;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ops.arrange.Containers;
import gar.ops.arrange.MoveInDirection;
import gar.ops.arrange.SendToWorkspace;
import gar.ops.arrange.Splits;
import gar.ops.arrange.Strips;
import gar.ops.arrange.SwapNodes;
import gar.ops.arrange.Tabs;
import gar.ops.floating.Floats;
import gar.ops.floating.Scratchpads;
import gar.ops.focus.FloatOrder;
import gar.ops.focus.Focus;
import gar.ops.focus.FocusSteps;
import gar.ops.focus.RecentWindows;
import gar.ops.focus.Selection;
import gar.ops.membership.Insertion;
import gar.ops.membership.LayoutRestore;
import gar.ops.membership.Visibility;
import gar.ops.window.FullscreenChoice;
import gar.ops.window.Marks;
import gar.ops.window.StateToggles;
import gar.ops.window.WindowOptions;
import gar.ops.workspace.LayoutChoice;
import gar.ops.workspace.LiveSettings;
import gar.ops.workspace.Workspaces;
import gar.tree.NodeRef;
import gar.tree.WindowId;
import gar.view.Queries;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Leads from each command to its function. The switch has no default, so no command can be
 * forgotten.
 */
final class Commands {
  /** The outcome of a call. Its state is null if the command leaves the state to others. */
  record Result(@Nullable State state, Reply reply) {}

  private record Reloaded(List<String> warnings) {}

  private static final Result DONE = new Result(null, Reply.NONE);

  private final State state;
  private final Call call;
  private final CallArguments arguments;
  private final Supplier<Effects> effects;

  /** A call that names the focused window means that window alone, and so ends the selection. */
  Commands(State before, Call call, Supplier<Effects> effects) {
    boolean namesFocus =
        call.command().takes(Parameter.WINDOW)
            && call.find(Parameter.WINDOW)
                .filter(id -> before.hasFocus(new WindowId(id)))
                .isPresent();
    this.state = namesFocus ? Selection.end(before) : before;
    this.call = call;
    this.arguments = new CallArguments(state, call);
    this.effects = effects;
  }

  Result run() {
    return switch (call.command()) {
      case FOCUS -> change(FocusSteps.step(state, arguments.node(), call.get(Parameter.FOCUS_WAY)));
      case FOCUS_WINDOW -> change(Focus.onNode(state, arguments.other()));
      case FOCUS_RECENT ->
          state.get(Setting.SWITCHER)
                  && effects.get().finder().stepSwitcher(call.get(Parameter.STEP))
              ? DONE
              : change(RecentWindows.step(state, call.get(Parameter.STEP)));
      case FOCUS_URGENT -> change(Focus.urgent(state));
      case SWAP -> onNode(node -> SwapNodes.inDirection(state, node, direction()));
      case SWAP_WITH -> onNode(node -> SwapNodes.swap(state, node, arguments.other()));
      case MOVE_TO -> onNode(node -> SwapNodes.moveAfter(state, node, arguments.other()));
      case MOVE -> onNode(node -> MoveInDirection.move(state, node, direction()));
      case SPLIT ->
          change(Containers.split(state, arguments.node(), call.get(Parameter.SPLIT_KIND)));
      case CONTAINER_LAYOUT ->
          change(Containers.setKind(state, arguments.node(), call.get(Parameter.CONTAINER_KIND)));
      case FOCUS_PARENT -> change(Selection.parent(state));
      case FOCUS_CHILD -> change(Selection.child(state));
      case ROTATE -> change(Containers.rotate(state, call.get(Parameter.DEGREES)));
      case FLIP -> change(Containers.flip(state, call.get(Parameter.FLIP_KIND)));
      case RESIZE ->
          onNode(node -> Splits.resize(state, node, direction(), call.get(Parameter.AMOUNT)));
      case RESIZE_TO ->
          onNode(
              node ->
                  Splits.resizeTo(
                      state,
                      node,
                      call.find(Parameter.FRAME_WIDTH),
                      call.find(Parameter.FRAME_HEIGHT)));
      case RESIZE_BY ->
          onNode(
              node ->
                  Splits.resizeBy(
                      state, node, call.get(Parameter.RESIZE_SIDE), call.get(Parameter.GROWTH)));
      case COLUMN_WIDTH ->
          onWindow(id -> Strips.setWidth(state, id, call.find(Parameter.COLUMN_WIDTH)));
      case CENTER -> onWindow(id -> Strips.centre(state, id));
      case EQUALIZE -> change(Splits.equalize(state));
      case BALANCE -> change(Splits.balance(state));
      case TOGGLE_SPLIT -> onNode(node -> Containers.turn(state, node));
      case PRESELECT ->
          onWindow(id -> Insertion.preselect(state, state.client(id), call.get(Parameter.SIDE)));
      case LAYOUT -> change(LayoutChoice.choose(state, call.get(Parameter.LAYOUT)));
      case REFRESH_LAYOUT -> change(LayoutChoice.dropCaches(state));
      case GROUP ->
          onNamedOrFocused(
              node -> Tabs.group(state, arguments.node().orElseThrow(), node, direction()));
      case UNGROUP -> onWindow(id -> Tabs.ungroup(state, id));
      case TAB -> onWindow(id -> Tabs.step(state, id, call.get(Parameter.STEP)));
      case TAB_STYLE -> onWindow(id -> Tabs.style(state, id, call.get(Parameter.STYLE)));
      case UNDO -> change(Undo.undo(state));
      case REDO -> change(Undo.redo(state));
      case WORKSPACE -> change(arguments.onWorkspace(Parameter.NUMBER, Workspaces::goOrBack));
      case WORKSPACE_NEXT -> change(Workspaces.step(state, NextPrev.NEXT));
      case WORKSPACE_PREV -> change(Workspaces.step(state, NextPrev.PREV));
      case WORKSPACE_BACK ->
          change(
              Workspaces.back(
                  state, call.find(Parameter.SCOPE).orElse(null) == WorkspaceScope.MONITOR));
      case RENAME_WORKSPACE ->
          change(
              Workspaces.rename(
                  state, arguments.existingWorkspace(), call.get(Parameter.WORKSPACE_NAME)));
      case MOVE_TO_WORKSPACE ->
          change(
              arguments.onWorkspace(
                  Parameter.NUMBER,
                  (next, target) ->
                      arguments
                          .node()
                          .map(node -> SendToWorkspace.moveByUser(next, node, target.id()))
                          .orElse(state)));
      case FOCUS_MONITOR -> change(state.visiting(arguments.shownAtTarget(state.current()).id()));
      case MOVE_TO_MONITOR ->
          onNode(
              node ->
                  SendToWorkspace.moveByUser(
                      state, node, arguments.shownAtTarget(Nodes.workspaceOf(state, node)).id()));
      case MOVE_WORKSPACE_TO_MONITOR -> change(moveToMonitor(arguments.existingWorkspace()));
      case TOGGLE_FLOATING ->
          onNode(
              node ->
                  Floats.setByUser(
                      state, node, !Nodes.lastUsed(state, node).isFloating(), FloatPlace.LAST));
      case SET_FLOATING ->
          onNode(
              node ->
                  Floats.setByUser(
                      state,
                      node,
                      call.get(Parameter.ON),
                      call.find(Parameter.PLACE).orElse(FloatPlace.LAST)));
      case CYCLE_FLOATING -> change(FloatOrder.cycle(state));
      case TOGGLE_LAYER -> change(FloatOrder.toggleLayer(state));
      case FLOAT_GEOMETRY ->
          onNode(
              node ->
                  Floats.setGeometry(
                      state, node, call::find, call.find(Parameter.ABSOLUTE).orElse(false)));
      case TOGGLE_FULLSCREEN -> onNode(node -> FullscreenChoice.toggle(state, node));
      case SET_FULLSCREEN ->
          onNode(
              node ->
                  FullscreenChoice.set(
                      state, node, call.get(Parameter.ON), call.find(Parameter.SPAN)));
      case TOGGLE_MAXIMIZE -> onWindow(id -> StateToggles.toggleMaximized(state, id));
      case TOGGLE_ABOVE -> toggle(WindowState.ABOVE);
      case MINIMIZE -> onNamedOrFocused(node -> Visibility.minimizeAll(state, node));
      case UNMINIMIZE -> change(Focus.unminimize(state));
      case TOGGLE_STICKY -> toggle(WindowState.STICKY);
      case SET_STICKY ->
          onNode(
              node ->
                  StateToggles.setAll(state, node, WindowState.STICKY, call.find(Parameter.ON)));
      case SET_WINDOW ->
          onNode(
              node ->
                  WindowOptions.set(
                      state,
                      node,
                      RuleAction.of(call.get(Parameter.OPTION)),
                      call.find(Parameter.OPTION_VALUE)));
      case TOGGLE_TILE_FULLSCREEN -> toggle(WindowState.TILE_FULLSCREEN);
      case SCRATCHPAD_MOVE ->
          onNode(
              node ->
                  Scratchpads.put(
                      state,
                      node,
                      call.get(Parameter.SCRATCHPAD),
                      call.find(Parameter.FRAME_WIDTH),
                      call.find(Parameter.FRAME_HEIGHT)));
      case SCRATCHPAD_TOGGLE -> change(toggleScratchpad());
      case MARK -> onNamedOrFocused(node -> Marks.put(state, call.get(Parameter.NAME), node));
      case UNMARK -> change(Marks.remove(state, call.get(Parameter.NAME)));
      case FOCUS_MARK -> change(Focus.onNode(state, Marks.find(state, call.get(Parameter.NAME))));
      case SET ->
          change(
              LiveSettings.set(
                  state,
                  arguments.setting(),
                  call.get(Parameter.VALUE),
                  call.find(Parameter.ONLY_WORKSPACE)));
      case MODE ->
          change(state.with(state.input().withMode(arguments.mode(effects.get().bindings()))));
      case CLOSE -> close(false);
      case FORCE_CLOSE -> close(true);
      case EXEC -> change(arguments.onWorkspace(Parameter.OPENS_ON, this::exec));
      case EXEC_ONCE ->
          effect(
              to ->
                  to.exec(
                      new Program.Line(call.get(Parameter.COMMAND)), true, state.current().ref()));
      case SAVE_LAYOUT ->
          effect(to -> to.saveLayout(call.get(Parameter.NAME), LayoutRestore.capture(state)));
      case LOAD_LAYOUT ->
          change(LayoutRestore.load(state, effects.get().loadLayout(call.get(Parameter.NAME))));
      case APPEND_LAYOUT ->
          change(
              Workspaces.appendPlaces(state, effects.get().readI3Layout(call.get(Parameter.FILE))));
      case SHOW_BINDINGS -> effect(Effects::showBindings);
      case LAUNCHER -> effect(to -> to.finder().toggleLauncher());
      case OVERVIEW -> effect(to -> to.finder().showOverview(call.find(Parameter.SHOW)));
      case PICK ->
          throw new CommandException("pick is for sockets; in Lua, use gar.pick(items, function)");
      case NOTIFY ->
          effect(
              to ->
                  to.showNotice(
                      arguments.notice(),
                      call.get(Parameter.SECONDS),
                      call.find(Parameter.NOTICE_ID)));
      case REFRESH_BAR -> effect(to -> to.refreshBar(call.find(Parameter.MODULE)));
      case KEYBOARD_LAYOUT -> effect(to -> to.stepKeyboardLayout(call.get(Parameter.STEP)));
      case TOGGLE_BAR ->
          change(
              LiveSettings.set(
                  state, Setting.BAR_HIDDEN, !state.get(Setting.BAR_HIDDEN), Optional.empty()));
      case EXIT_PROMPT -> effect(to -> to.login().askToLogOut());
      case LOGOUT -> effect(to -> to.login().logOut());
      case POWER_MENU -> effect(to -> to.login().power(call.find(Parameter.POWER_ACTION)));
      case LOCK -> effect(to -> to.login().lock());
      case SAVE_SESSION -> effect(to -> to.login().saveSession());
      case RESTORE_SESSION -> effect(to -> to.login().restoreSession());
      case ARRANGE_OUTPUTS ->
          effect(to -> to.login().arrangeOutputs(call.find(Parameter.ARRANGEMENT)));
      case EVAL -> reply(Reply.of(effects.get().eval(call.get(Parameter.CODE))));
      case I3 -> reply(Reply.of(effects.get().runI3(call.get(Parameter.I3_COMMAND))));
      case RELOAD -> reloaded(effects.get().reload());
      case RESTART -> effect(to -> to.exit(true));
      case EXIT -> effect(to -> to.exit(false));
      // The IPC handler does the waiting. In Lua, every command has acted already.
      case SYNC -> DONE;
      case SUBSCRIBE -> throw new CommandException("subscribe is for sockets; in Lua, use gar.on");
      case GET ->
          reply(
              Reply.of(
                  LiveSettings.get(
                      state, arguments.setting(), call.find(Parameter.ONLY_WORKSPACE))));
      case GET_TREE -> reply(() -> Queries.tree(state));
      case GET_WORKSPACES -> reply(() -> Queries.workspaces(state));
      case GET_FOCUSED -> reply(() -> Queries.focused(state));
      case GET_WINDOWS -> reply(() -> Queries.windows(state));
      case GET_OUTPUTS -> reply(() -> Queries.outputs(state));
      case GET_BINDINGS -> reply(Reply.of(Queries.bindings(effects.get().bindings())));
      case GET_BARS -> reply(effects.get().bars());
      case GET_NOTICES -> reply(Reply.of(effects.get().notices()));
      case GET_SURFACES -> reply(effects.get().surfaces());
      case GET_VERSION -> reply(Queries::version);
      case GET_STATS -> reply(Reply.of(effects.get().stats()));
      case EXPLAIN -> reply(() -> Queries.explanation(state, arguments.window()));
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

  /** A command on a node does nothing if the call names none and nothing has the focus. */
  private Result onNode(Function<NodeRef, State> operation) {
    return arguments.node().map(operation).map(Commands::change).orElse(DONE);
  }

  /**
   * Runs a command that passes the selection over, and acts on a container only if the call names
   * that.
   */
  private Result onNamedOrFocused(Function<NodeRef, State> operation) {
    return arguments.nodeOrFocusedWindow().map(operation).map(Commands::change).orElse(DONE);
  }

  private Result onWindow(Function<WindowId, State> operation) {
    return onNamedOrFocused(node -> operation.apply(Nodes.lastUsed(state, node).id()));
  }

  private Result toggle(WindowState flag) {
    return onNamedOrFocused(node -> StateToggles.setAll(state, node, flag, Optional.empty()));
  }

  private Direction direction() {
    return call.get(Parameter.DIRECTION);
  }

  private State moveToMonitor(Workspace workspace) {
    return Workspaces.moveTo(state, workspace, state.monitorOf(arguments.shownAtTarget(workspace)));
  }

  private State toggleScratchpad() {
    WindowId window =
        arguments
            .named()
            .map(node -> Nodes.lastUsed(state, node).id())
            .orElseGet(() -> Scratchpads.next(state, call.get(Parameter.SCRATCHPAD)));
    return call.find(Parameter.OPENS_ON).isEmpty()
        ? Scratchpads.toggle(state, window)
        : arguments.onWorkspace(
            Parameter.OPENS_ON, (next, target) -> Scratchpads.showOn(next, window, target.id()));
  }

  private State exec(State next, Workspace where) {
    effects.get().exec(call.get(Parameter.PROGRAM), false, where.ref());
    return next;
  }

  private Result close(boolean force) {
    List<WindowId> windows =
        arguments
            .node()
            .map(node -> Lists.concat(Nodes.windowsOf(state, node), Nodes.floatsOf(state, node)))
            .orElse(List.of());
    return effect(to -> windows.forEach(window -> to.close(window, force)));
  }
}
