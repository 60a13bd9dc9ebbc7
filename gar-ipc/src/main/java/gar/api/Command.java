package gar.api;

import static gar.api.Parameter.AMOUNT;
import static gar.api.Parameter.DIRECTION;
import static gar.api.Parameter.NAME;
import static gar.api.Parameter.NUMBER;
import static gar.api.Parameter.SCRATCHPAD;
import static gar.api.Parameter.STEP;
import static gar.api.Parameter.TARGET;
import static gar.api.Parameter.WINDOW;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Everything that gar can be told to do. */
@SuppressWarnings("ImmutableEnumChecker") // The list of parameters is unmodifiable.
public enum Command {
  FOCUS(
      Kind.ACT,
      "Focus the window in a direction or the next monitor that way, or step through the workspace's windows",
      Parameter.FOCUS_WAY,
      WINDOW),
  FOCUS_WINDOW(Kind.ACT, "Go to a window, or select a container, wherever it is", Parameter.ID),
  FOCUS_RECENT(Kind.ACT, "Walk the windows by last use, until the modifier is released", STEP),
  FOCUS_URGENT(Kind.ACT, "Go to the window that last asked for attention"),
  SWAP(Kind.ARRANGE, "Trade places with the window in a direction", DIRECTION, WINDOW),
  SWAP_WITH(Kind.ARRANGE, "Trade places with a window or a container", Parameter.ID, WINDOW),
  MOVE_TO(Kind.ARRANGE, "Go just after a window or a container", Parameter.ID, WINDOW),
  MOVE(
      Kind.ARRANGE,
      "Move a window through the tree and on to the next monitor, or a float by 20 pixels",
      DIRECTION,
      WINDOW),
  SPLIT(
      Kind.ARRANGE,
      "Wrap a window in a container that the next windows join",
      Parameter.SPLIT_KIND,
      WINDOW),
  CONTAINER_LAYOUT(
      Kind.ARRANGE, "Change the container that holds a window", Parameter.CONTAINER_KIND, WINDOW),
  FOCUS_PARENT(Kind.ACT, "Select the enclosing container, so that commands act on all of it"),
  FOCUS_CHILD(Kind.ACT, "Narrow the selection again"),
  ROTATE(
      Kind.ARRANGE,
      "Turn the selected container, else the workspace, clockwise",
      Parameter.DEGREES),
  FLIP(
      Kind.ARRANGE,
      "Mirror the rows or columns of the selected container, else of the workspace",
      Parameter.FLIP_KIND),
  RESIZE(
      Kind.ARRANGE, "Grow (right, down) or shrink (left, up) a window", DIRECTION, AMOUNT, WINDOW),
  RESIZE_TO(
      Kind.ARRANGE,
      "Give a tile or a float a size, with its frame",
      Parameter.FRAME_WIDTH,
      Parameter.FRAME_HEIGHT,
      WINDOW),
  RESIZE_BY(
      Kind.ARRANGE,
      "Grow a tile or a float at one side, or along an axis",
      Parameter.RESIZE_SIDE,
      Parameter.GROWTH,
      WINDOW),
  COLUMN_WIDTH(
      Kind.ARRANGE,
      "Give a column of a scrolling workspace another width",
      Parameter.COLUMN_WIDTH,
      WINDOW),
  CENTER(Kind.ARRANGE, "Centre a float, or the focused column until the focus moves", WINDOW),
  EQUALIZE(Kind.ARRANGE, "Give the children of every container on the workspace equal shares"),
  BALANCE(Kind.ARRANGE, "Give every tile of the workspace the same area"),
  TOGGLE_SPLIT(Kind.ARRANGE, "Turn the split that holds a window", WINDOW),
  PRESELECT(
      Kind.ACT, "Choose the side of a tile on which the next window opens", Parameter.SIDE, WINDOW),
  LAYOUT(Kind.ARRANGE, "Choose how the workspace shows its tiles", Parameter.LAYOUT),
  REFRESH_LAYOUT(Kind.ACT, "Ask the config's own layouts for their trees again"),
  GROUP(Kind.ARRANGE, "Join the tile in a direction, as a tab", DIRECTION, WINDOW),
  UNGROUP(Kind.ARRANGE, "Take a tab out of its group", WINDOW),
  TAB(Kind.ACT, "Focus the next or previous tab", STEP, WINDOW),
  TAB_STYLE(Kind.ARRANGE, "Show a group's titles in a row or in a stack", Parameter.STYLE, WINDOW),
  UNDO(Kind.ACT, "Take back the last change to the arrangement"),
  REDO(Kind.ACT, "Make the last undone change again"),
  WORKSPACE(Kind.ACT, "Go to a workspace", NUMBER, Parameter.CREATE),
  WORKSPACE_NEXT(Kind.ACT, "Go to the next workspace that has windows"),
  WORKSPACE_PREV(Kind.ACT, "Go to the previous workspace that has windows"),
  WORKSPACE_BACK(Kind.ACT, "Go back to the workspace before this one", Parameter.SCOPE),
  RENAME_WORKSPACE(
      Kind.ACT,
      "Rename a workspace, until the workspaces setting changes",
      Parameter.WORKSPACE_NAME,
      Parameter.WHICH_NUMBER),
  MOVE_TO_WORKSPACE(Kind.ARRANGE, "Move a window to a workspace", NUMBER, WINDOW, Parameter.CREATE),
  FOCUS_MONITOR(Kind.ACT, "Go to a monitor", TARGET),
  MOVE_TO_MONITOR(Kind.ARRANGE, "Move a window to a monitor", TARGET, WINDOW),
  MOVE_WORKSPACE_TO_MONITOR(
      Kind.ACT, "Take a workspace to a monitor", TARGET, Parameter.WHICH_NUMBER),
  TOGGLE_FLOATING(Kind.ARRANGE, "Float a tile, or tile a float", WINDOW),
  SET_FLOATING(
      Kind.ARRANGE, "Float or tile a window or a container", Parameter.ON, WINDOW, Parameter.PLACE),
  CYCLE_FLOATING(Kind.ACT, "Focus and raise the workspace's next float or minimized window"),
  TOGGLE_LAYER(Kind.ACT, "Move the focus between the tiles and the floats"),
  FLOAT_GEOMETRY(
      Kind.ARRANGE,
      "Float a window at a place and size; what is left out stays",
      Parameter.X,
      Parameter.Y,
      Parameter.WIDTH,
      Parameter.HEIGHT,
      WINDOW,
      Parameter.ABSOLUTE),
  TOGGLE_FULLSCREEN(Kind.ACT, "Let a window cover its monitor", WINDOW),
  SET_FULLSCREEN(
      Kind.ACT,
      "Begin or end fullscreen, for a window or a container",
      Parameter.ON,
      WINDOW,
      Parameter.SPAN),
  TOGGLE_MAXIMIZE(Kind.ACT, "Let a window cover its monitor, except for bars", WINDOW),
  TOGGLE_ABOVE(Kind.ACT, "Keep a float above the other windows and the bars", WINDOW),
  MINIMIZE(Kind.ACT, "Hide a window until it is focused or unminimized", WINDOW),
  UNMINIMIZE(Kind.ACT, "Bring the workspace's last minimized window back to its place"),
  TOGGLE_STICKY(Kind.ACT, "Keep a window on every workspace of its monitor", WINDOW),
  SET_STICKY(Kind.ACT, "Make a window sticky, or not", Parameter.ON, WINDOW),
  SET_WINDOW(
      Kind.ACT, "Change the look of one window", Parameter.OPTION, Parameter.OPTION_VALUE, WINDOW),
  TOGGLE_TILE_FULLSCREEN(
      Kind.ACT, "Tell an application that it is fullscreen, and keep it in its tile", WINDOW),
  SCRATCHPAD_MOVE(
      Kind.ACT,
      "Hide a window or a container in a scratchpad",
      SCRATCHPAD,
      WINDOW,
      Parameter.FRAME_WIDTH,
      Parameter.FRAME_HEIGHT),
  SCRATCHPAD_TOGGLE(
      Kind.ACT,
      "Show a scratchpad's window here, or hide it again; with a workspace, show it there",
      SCRATCHPAD,
      WINDOW,
      Parameter.OPENS_ON,
      Parameter.CREATE),
  MARK(Kind.ACT, "Give a window or a container a name to find it by", NAME, WINDOW),
  UNMARK(Kind.ACT, "Remove a mark", NAME),
  FOCUS_MARK(Kind.ACT, "Go to the window with a mark, or select the container", NAME),
  SET(
      Kind.ACT,
      "Change a setting, until the next reload or restart",
      Parameter.KEY,
      Parameter.VALUE,
      Parameter.ONLY_WORKSPACE),
  MODE(Kind.ACT, "Switch to the bindings of a mode, or back to \"default\"", Parameter.MODE),
  CLOSE(Kind.ACT, "Ask a window to close", WINDOW),
  FORCE_CLOSE(Kind.ACT, "Disconnect a window's program", WINDOW),
  EXEC(Kind.ACT, "Start a program", Parameter.PROGRAM, Parameter.OPENS_ON),
  EXEC_ONCE(
      Kind.ACT,
      "Start a program, unless it was started in this login or already runs",
      Parameter.COMMAND),
  SAVE_LAYOUT(Kind.ACT, "Save the workspace's tiles under a name", NAME),
  LOAD_LAYOUT(
      Kind.ARRANGE, "Put windows where a saved layout had them, now and as they open", NAME),
  APPEND_LAYOUT(
      Kind.ARRANGE,
      "Add the empty places of one of i3's layout files to the workspace",
      Parameter.FILE),
  SHOW_BINDINGS(Kind.ACT, "Show the bindings on the screen, or their next page"),
  LAUNCHER(Kind.ACT, "Open the list of programs, windows and bindings, or close it"),
  OVERVIEW(
      Kind.ACT,
      "Show every workspace with pictures of its windows, or stop showing them",
      Parameter.SHOW),
  PICK(
      Kind.ACT,
      "Let the user choose a line from a list, and reply with it or with null",
      Parameter.ITEMS,
      Parameter.PROMPT),
  NOTIFY(
      Kind.ACT,
      "Show a notice",
      Parameter.TEXT,
      Parameter.SECONDS,
      Parameter.NOTICE_ID,
      Parameter.PROGRESS),
  REFRESH_BAR(Kind.ACT, "Work out a module of the bar now, or all of them", Parameter.MODULE),
  KEYBOARD_LAYOUT(
      Kind.ACT, "Take the next or the previous of the keyboard's layouts", Parameter.STEP),
  TOGGLE_BAR(Kind.ACT, "Hide gar's bar, or show it again"),
  EVAL(Kind.ACT, "Run Lua in the live config, and reply with its value", Parameter.CODE),
  I3(
      Kind.ACT,
      "Run a line of i3's commands, and reply with i3's result for each",
      Parameter.I3_COMMAND),
  RELOAD(Kind.ACT, "Load the config again; if that fails, nothing changes"),
  RESTART(
      Kind.ACT, "Start the installed gar in place of this one, unseen, and reply once it listens"),
  EXIT(Kind.ACT, "End gar, and leave every window on the screen"),
  EXIT_PROMPT(Kind.ACT, "Ask whether to log out: Return or y agrees"),
  LOGOUT(Kind.ACT, "Save the session, ask every window to close, and end gar once they have"),
  POWER_MENU(
      Kind.ACT, "Offer to lock, suspend, log out, restart or shut down", Parameter.POWER_ACTION),
  LOCK(Kind.ACT, "Run the screen locker"),
  SAVE_SESSION(Kind.ACT, "Save which programs are open, and where their windows are"),
  RESTORE_SESSION(
      Kind.ACT, "Start the programs of the saved session, and put their windows where they were"),
  ARRANGE_OUTPUTS(
      Kind.ACT, "Turn the connected outputs on and off, through xrandr", Parameter.ARRANGEMENT),
  SYNC(Kind.ACT, "Reply once the X server has applied all that came before"),
  SUBSCRIBE(Kind.ACT, "Follow events on this connection", Parameter.EVENTS),
  GET(Kind.QUERY, "A setting's value", Parameter.KEY, Parameter.ONLY_WORKSPACE),
  GET_TREE(Kind.QUERY, "Every workspace, with its tiles and floats"),
  GET_WORKSPACES(Kind.QUERY, "Every workspace"),
  GET_FOCUSED(Kind.QUERY, "The focused window, or null"),
  GET_WINDOWS(Kind.QUERY, "Every window, oldest first"),
  GET_OUTPUTS(Kind.QUERY, "Every monitor"),
  GET_BINDINGS(Kind.QUERY, "Every binding"),
  GET_BARS(Kind.QUERY, "Each of gar's bars that shows, with its items"),
  GET_NOTICES(Kind.QUERY, "The texts of the notices, key sheet and hints that show"),
  GET_SURFACES(
      Kind.QUERY, "What gar shows besides bars and titles, with its items and their places"),
  GET_VERSION(Kind.QUERY, "The version of gar"),
  GET_STATS(Kind.QUERY, "Requests and round trips to the X server so far, and the heap in use"),
  EXPLAIN(
      Kind.QUERY,
      "Why a window floats or sits where it does: the rules and hints that counted",
      WINDOW);

  /** How a command takes part in undo, and in the loading of a config. */
  public enum Kind {
    /** Changes the arrangement, in a way that {@code undo} takes back. */
    ARRANGE,
    /** Does anything else. */
    ACT,
    /** Changes nothing, and so also runs while a config loads. */
    QUERY
  }

  private static final Map<String, Command> BY_NAME = byName();

  private final Kind kind;
  private final String help;
  private final List<Parameter<?>> parameters;

  Command(Kind kind, String help, Parameter<?>... parameters) {
    this.kind = kind;
    this.help = help;
    this.parameters = List.of(parameters);
  }

  /** The command with a name or alias, or a {@link CommandException}. */
  public static Command named(String name) {
    return find(name)
        .orElseThrow(() -> CommandException.unknown("command", name, BY_NAME.keySet()));
  }

  /** Finds a name or alias, with underscores or hyphens. */
  public static Optional<Command> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name.replace('-', '_')));
  }

  /** The name in Lua and on the socket. */
  public String word() {
    return EnumNames.of(this);
  }

  /** The name in the shell. */
  public String shellWord() {
    return word().replace('_', '-');
  }

  /** The name, then any by which the Rust gar knew the command. */
  public List<String> names() {
    return switch (this) {
      case CLOSE, FORCE_CLOSE -> List.of(word(), word() + "_window");
      case GET_OUTPUTS -> List.of(word(), "get_monitors");
      default -> List.of(word());
    };
  }

  public Kind kind() {
    return kind;
  }

  public String help() {
    return help;
  }

  /** In the order of Lua and the shell. */
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  public boolean takes(Parameter<?> parameter) {
    for (Parameter<?> each : parameters) {
      if (each == parameter) {
        return true;
      }
    }
    return false;
  }

  /**
   * Finds a parameter by its identity, since several have one name. To ask for another command's is
   * a bug.
   */
  int indexOf(Parameter<?> parameter) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i) == parameter) {
        return i;
      }
    }
    throw new IllegalArgumentException(word() + " does not take this " + parameter.name());
  }

  private static Map<String, Command> byName() {
    Map<String, Command> commands = new LinkedHashMap<>();
    for (Command command : values()) {
      for (String name : command.names()) {
        commands.put(name, command);
      }
    }
    return Collections.unmodifiableMap(commands);
  }
}
