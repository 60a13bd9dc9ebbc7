package gar.i3.config;

import gar.api.CommandException;
import gar.api.EnumNames;
import gar.api.Parameter;
import gar.config.Chord;
import gar.config.ClickArea;
import gar.i3.command.CommandList;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import gar.model.InputState;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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

  /** A mistake after the first command is a warning, and what comes before it is still bound. */
  GarCall read(Directive directive, String mode) {
    Tokenizer in = directive.in();
    Line line = directive.line();
    Set<String> flags = flags(directive);
    String modifiers = directive.modifiers();
    flags.addAll(flags(directive));
    String spec =
        (modifiers.isEmpty() ? "" : modifiers + "+")
            + (directive.name().equals("bindsym") ? "" : "code:")
            + in.requireWord("a key");
    flags.addAll(flags(directive));
    Chord chord = Chord.parse(spec);
    String commands = soundCommands(directive.text(), directive.warn());
    Map<String, Object> options = new LinkedHashMap<>();
    if (!mode.equals(InputState.DEFAULT_MODE)) {
      options.put("mode", mode);
    }
    if (flags.contains("--release")) {
      options.put("release", true);
    }
    if (chord.button() > 0) {
      options.putAll(areas(flags));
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
    commands
        .mistake()
        .ifPresent(fault -> warn.accept(fault + "; only the commands before that run"));
    return Parameter.I3_COMMAND.type().parse("A command", commands.parsedPrefix());
  }

  private static Set<String> flags(Directive directive) {
    Set<String> flags = new HashSet<>();
    while (!flags.contains("")) {
      String swayFlag = directive.in().take("--to-code", "--locked", "--no-warn");
      if (swayFlag.isEmpty()) {
        flags.add(
            directive
                .in()
                .takeStart("--release", "--border", "--whole-window", "--exclude-titlebar"));
      } else {
        directive.isNotI3s(swayFlag);
      }
    }
    return flags;
  }

  /**
   * Gives the option that says where a button counts. In i3 that is the title, unless flags add to
   * it or take it away.
   */
  private static Map<String, Object> areas(Set<String> flags) {
    Set<ClickArea> areas = EnumSet.of(ClickArea.TITLEBAR);
    if (flags.contains("--whole-window")) {
      areas.addAll(ClickArea.ALL);
    }
    if (flags.contains("--border")) {
      areas.add(ClickArea.BORDER);
    }
    if (flags.contains("--exclude-titlebar")) {
      areas.remove(ClickArea.TITLEBAR);
    }
    if (areas.isEmpty()) {
      throw new CommandException(
          "This button counts nowhere: --exclude-titlebar needs --border or --whole-window");
    }
    return areas.equals(ClickArea.ALL)
        ? Map.of()
        : areas.equals(Set.of(ClickArea.TITLEBAR))
            ? Map.of("titlebar", true)
            : Map.of("areas", EnumNames.of(areas.toArray(ClickArea[]::new)));
  }
}
