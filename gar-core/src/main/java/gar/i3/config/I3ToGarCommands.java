package gar.i3.config;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Direction;
import gar.api.EnumNames;
import gar.api.WorkspaceKey;
import gar.i3.command.CommandList;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import gar.model.InputState;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts i3's commands in gar's own words, where those mean the same. */
final class I3ToGarCommands {
  private static final Map<String, GarCall> FIXED = fixed();

  /** These stay in a mode, which i3's commands of the same name leave. */
  private static final Set<String> KEEP_MODE = Set.of("reload", "restart");

  private I3ToGarCommands() {}

  /**
   * The {@code commands} have no fault, and run in a {@code mode}. With {@code autoBack}, i3 moves
   * a window back where gar would not.
   */
  static GarCall of(String commands, boolean autoBack, String mode) {
    GarCall own = new CommandList(commands).isSimple() ? simple(commands, autoBack) : null;
    try {
      if (own != null
          && (mode.equals(InputState.DEFAULT_MODE) || !KEEP_MODE.contains(own.function()))) {
        Call.parse(Command.named(own.function()), own.arguments().toArray());
        return own;
      }
    } catch (CommandException beyondItsLimits) {
      // i3's own command will say so when it runs.
    }
    return GarCall.of("i3", commands);
  }

  /** The workspace that a command goes to by its name, as i3 reads it to name the first ones. */
  static Optional<String> workspaceNamedIn(String commands) {
    Tokenizer in = new Tokenizer(commands);
    if (!in.skip("workspace")
        || (in.skip("--no-auto-back-and-forth") && in.isDone())
        || isRelative(in)) {
      return Optional.empty();
    }
    in.skip("number");
    return Optional.of(in.rest()).filter(name -> !name.isEmpty() && !name.startsWith("__"));
  }

  private static @Nullable GarCall simple(String command, boolean autoBack) {
    GarCall fixed = FIXED.get(command.toLowerCase(Locale.ROOT).replaceAll("\\s+", " "));
    if (fixed != null) {
      return fixed;
    }
    Tokenizer in = new Tokenizer(command);
    return switch (in.take("exec", "mode", "workspace", "move")) {
      case "exec" -> {
        in.skipStart("--no-startup-id");
        yield GarCall.of("exec", in.rest());
      }
      case "mode" -> GarCall.of("mode", in.rest());
      case "workspace" -> toWorkspace("workspace", in);
      case "move" -> {
        in.skip("container", "window");
        in.skip("to");
        yield !autoBack && in.skip("workspace") && !in.skip("to", "output")
            ? toWorkspace("move_to_workspace", in)
            : null;
      }
      default -> null;
    };
  }

  private static @Nullable GarCall toWorkspace(String function, Tokenizer in) {
    if (in.skip("--no-auto-back-and-forth") || isRelative(in)) {
      return null;
    }
    boolean byNumber = in.skip("number");
    String name = in.rest();
    Object key = byNumber ? WorkspaceKey.numberIfPlain(name).toPlain() : name;
    return name.startsWith("__") || (byNumber && key instanceof String)
        ? null
        : GarCall.of(function, key);
  }

  private static boolean isRelative(Tokenizer in) {
    return in.skip("next", "prev", "next_on_output", "prev_on_output", "back_and_forth", "current");
  }

  private static Map<String, GarCall> fixed() {
    Map<String, GarCall> calls = new HashMap<>();
    Map.of(
            "kill",
            "close",
            "reload",
            "reload",
            "restart",
            "restart",
            "exit",
            "exit",
            "focus parent",
            "focus_parent",
            "focus child",
            "focus_child",
            "focus mode_toggle",
            "toggle_layer",
            "fullscreen",
            "toggle_fullscreen",
            "fullscreen toggle",
            "toggle_fullscreen",
            "workspace back_and_forth",
            "workspace_back")
        .forEach((command, function) -> calls.put(command, GarCall.of(function)));
    Map.of(
            "h",
            "row",
            "horizontal",
            "row",
            "v",
            "column",
            "vertical",
            "column",
            "t",
            "toggle",
            "toggle",
            "toggle")
        .forEach((word, kind) -> calls.put("split " + word, GarCall.of("split", kind)));
    Map.of(
            "splith",
            "row",
            "splitv",
            "column",
            "tabbed",
            "tabbed",
            "stacking",
            "stacked",
            "stacked",
            "stacked",
            "toggle split",
            "toggle")
        .forEach((word, kind) -> calls.put("layout " + word, GarCall.of("container_layout", kind)));
    for (String direction : EnumNames.of(Direction.values())) {
      calls.put("focus " + direction, GarCall.of("focus", direction));
      calls.put("move " + direction, GarCall.of("move", direction));
    }
    return Map.copyOf(calls);
  }
}
