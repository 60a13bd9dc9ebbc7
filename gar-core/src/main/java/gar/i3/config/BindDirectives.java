package gar.i3.config;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.config.Chord;
import gar.i3.command.CommandList;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import gar.model.InputState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** i3's {@code bindsym} and {@code bindcode}. */
final class BindDirectives {
  private static final int MAX_NAMES = 100;
  private static final int MAX_DESCRIPTION = 200;

  private record Trigger(Chord chord, Map<String, Object> options) {}

  /** The workspaces that keys go to, in order. */
  final Set<String> workspaces = new LinkedHashSet<>();

  private final Map<Trigger, String> sources = new HashMap<>();
  private final boolean autoBack;
  private final boolean describes;

  /** With {@code describes}, a binding's description is its command as i3 has it. */
  BindDirectives(boolean autoBack, boolean describes) {
    this.autoBack = autoBack;
    this.describes = describes;
  }

  /** A fault after the first command is a warning, and what comes before it is still bound. */
  GarCall read(Line line, Tokenizer in, boolean byCode, String mode, Consumer<String> warn) {
    Set<String> flags = flags(in);
    String spec = spec(in.word(), byCode);
    flags.addAll(flags(in));
    Chord chord = Chord.parse(spec);
    String commands = soundCommands(in.restOfLine(), warn);
    Map<String, Object> options = new LinkedHashMap<>();
    if (!mode.equals(InputState.DEFAULT_MODE)) {
      options.put("mode", mode);
    }
    if (flags.contains("--release")) {
      options.put("release", true);
    }
    if (chord.button() > 0 && !flags.contains("--whole-window")) {
      options.put("titlebar", true);
    }
    String earlier = sources.putIfAbsent(new Trigger(chord, Map.copyOf(options)), line.source());
    if (earlier != null) {
      throw new CommandException(spec + " is bound already, at " + earlier);
    }
    if (describes && commands.length() <= MAX_DESCRIPTION) {
      options.put("description", commands);
    }
    I3ToGarCommands.workspaceNamedIn(commands)
        .filter(name -> name.length() <= MAX_NAMES && workspaces.size() < MAX_NAMES)
        .ifPresent(workspaces::add);
    GarCall action = I3ToGarCommands.of(commands, autoBack, mode);
    return options.isEmpty()
        ? GarCall.of("bind", spec, action)
        : GarCall.of("bind", spec, action, options);
  }

  /** Those of some commands that come before any fault. There must be one. */
  static String soundCommands(String text, Consumer<String> warn) {
    CommandList commands = new CommandList(text);
    if (commands.parsedPrefix().isEmpty()) {
      throw new CommandException(commands.fault().orElse("Expected a command"));
    }
    commands.fault().ifPresent(fault -> warn.accept(fault + "; only the commands before that run"));
    return Parameter.I3_COMMAND.type().parse("A command", commands.parsedPrefix());
  }

  private static Set<String> flags(Tokenizer in) {
    Set<String> flags = new HashSet<>();
    while (!flags.contains("")) {
      flags.add(
          in.take(
              "--release",
              "--border",
              "--whole-window",
              "--exclude-titlebar",
              "--to-code",
              "--locked",
              "--no-warn"));
    }
    return flags;
  }

  /** gar finds a symbol in whichever group has it, so the first group needs no naming. */
  private static String spec(String written, boolean byCode) {
    if (written.toLowerCase(Locale.ROOT).matches("(.*\\+)?(group[2-4]|mode_switch|lock)\\+.*")) {
      throw new CommandException(
          "gar has no bindings for one keyboard group, or for Caps Lock: " + written);
    }
    String spec = written.replaceAll("(?i)group1\\+", "");
    int key = spec.lastIndexOf('+') + 1;
    return byCode ? spec.substring(0, key) + "code:" + spec.substring(key) : spec;
  }
}
