package gar.i3.config;

import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.Setting;
import gar.api.ValueType;
import gar.api.WorkspaceKey;
import gar.collect.Lists;
import gar.i3.command.Tokenizer;
import gar.i3.config.Statement.GarCall;
import gar.model.InputState;
import gar.regex.SafeRegex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lines of an i3 config into statements. A line that is wrong is a warning, and stays as
 * a comment.
 */
final class I3ConfigReader {
  private static final int MAX_BRACES = 20;

  private static final ValueType<String> OUTPUT = ValueType.text(100);

  /** What a pair of braces holds. */
  private enum Block {
    MODE,
    BAR,
    COLORS,
    UNKNOWN
  }

  private final List<Statement> statements = new ArrayList<>();
  private final List<Line> lines;
  private final Consumer<String> warnings;
  private final BindDirectives bindings;
  private final GapDirectives gaps = new GapDirectives();
  private final Deque<Block> open = new ArrayDeque<>();
  private String mode = InputState.DEFAULT_MODE;
  private @Nullable I3BarBlock bar;
  private int bars;
  private boolean hasOwnBar;
  private int gapsAt;

  /** With {@code describes}, bindings keep their i3 commands as their descriptions. */
  I3ConfigReader(List<Line> lines, boolean describes, Consumer<String> warnings) {
    this.lines = lines;
    this.warnings = warnings;
    bindings =
        new BindDirectives(
            has("workspace_auto_back_and_forth\\s+(1|yes|true|on|enable|active)\\b.*"), describes);
  }

  /** Those of the file. It begins with i3's defaults, unless it sets them itself. */
  List<Statement> read() {
    for (Line line : lines) {
      try {
        read(line);
      } catch (CommandException failure) {
        warnings.accept(line.source() + ": " + failure.reason());
        statements.add(new Statement(line.withText("# Not converted: " + line.text()), null));
      }
    }
    if (!open.isEmpty()) {
      warnings.accept(lines.get(lines.size() - 1).source() + ": a block is not closed");
    }
    while (!open.isEmpty()) {
      close();
    }
    if (!gaps.isEmpty()) {
      statements.addAll(gapsAt, gaps.statements());
    }
    statements.addAll(0, defaults());
    return statements;
  }

  private List<Statement> defaults() {
    Line top = new Line(lines.get(0).file(), 1, "", List.of(), null);
    List<GarCall> calls = new ArrayList<>(SettingDirectives.DEFAULTS);
    List<String> names = List.copyOf(bindings.workspaces);
    if (!names.equals(IntStream.rangeClosed(1, names.size()).mapToObj(String::valueOf).toList())) {
      calls.add(GarCall.set(Setting.FIRST_WORKSPACES, names));
    }
    for (Statement statement : statements) {
      GarCall own = statement.call();
      if (own != null && own.function().equals("set") && own.arguments().size() == 2) {
        calls.removeIf(usual -> usual.arguments().get(0).equals(own.arguments().get(0)));
      }
    }
    List<Statement> head =
        new ArrayList<>(
            List.of(
                new Statement(
                    top.withText("# How i3 behaves where its config says nothing."), null)));
    calls.forEach(call -> head.add(new Statement(top, call)));
    return Lists.with(head, new Statement(top, null));
  }

  private void read(Line line) {
    if (line.text().isEmpty() || line.text().startsWith("#") || line.defines() != null) {
      if (bar == null || line.defines() != null || !line.text().isEmpty()) {
        statements.add(new Statement(line, null));
      }
      return;
    }
    Tokenizer in = new Tokenizer(line.text());
    if (in.take('}') || in.take('{')) {
      if (line.text().startsWith("}")) {
        close();
      }
      readRest(line, in);
      return;
    }
    String name = in.word().toLowerCase(Locale.ROOT);
    if (open.peek() == Block.UNKNOWN) {
      throw new CommandException("This line is in a block that gar does not know");
    } else if (name.matches("(bar|colors)\\{?") || (name.equals("mode") && bar == null)) {
      openBlock(line, name.replace("{", ""), in);
    } else if (bar != null && open.peek() == Block.COLORS) {
      bar.readColor(line, name, in);
    } else if (bar != null) {
      bar.read(line, name, in);
    } else {
      directive(line, name, in).forEach(call -> statements.add(new Statement(line, call)));
    }
  }

  /** A brace may share its line with a directive, and with the closing one. */
  private void readRest(Line line, Tokenizer in) {
    String rest = line.text().substring(in.position()).strip();
    if (rest.chars().filter(c -> c == '{' || c == '}').count() > MAX_BRACES) {
      throw new CommandException("The line has more than the limit of " + MAX_BRACES + " braces");
    }
    boolean closes = rest.endsWith(" }") && !rest.contains("{");
    if (!rest.isEmpty()) {
      read(line.withText(closes ? rest.substring(0, rest.length() - 2) : rest));
    }
    if (closes) {
      close();
    }
  }

  private void openBlock(Line line, String name, Tokenizer in) {
    if (open.peek() != (name.equals("colors") ? Block.BAR : null)) {
      open.push(Block.UNKNOWN);
      throw new CommandException(name + " cannot stand here");
    }
    open.push(Block.valueOf(name.toUpperCase(Locale.ROOT)));
    if (name.equals("bar")) {
      bar = new I3BarBlock(line, bars++);
    } else if (name.equals("mode")) {
      in.skip("--pango_markup");
      mode = "unnamed";
      mode = Parameter.MODE.type().parse("The mode's name", in.word().replaceFirst("\\{$", ""));
    }
    in.take('{');
    readRest(line, in);
  }

  private void close() {
    Block block = open.poll();
    if (block == null) {
      throw new CommandException("This } closes nothing");
    } else if (block == Block.MODE) {
      mode = InputState.DEFAULT_MODE;
    } else if (block == Block.BAR && bar != null) {
      boolean drawnByGar = !hasOwnBar && bar.suitsGar();
      hasOwnBar |= drawnByGar;
      statements.addAll(bar.statements(font(), drawnByGar));
      bar = null;
    }
  }

  private List<GarCall> directive(Line line, String name, Tokenizer in) {
    Consumer<String> warn = message -> warnings.accept(line.source() + ": " + message);
    switch (name) {
      case "bindsym", "bindcode", "bind" -> {
        return List.of(bindings.read(line, in, !name.equals("bindsym"), mode, warn));
      }
      case "workspace" -> {
        return workspace(line, in);
      }
      case "gaps" -> {
        return gaps(line, in, null);
      }
      default -> {
        if (name.equals("border_radius") && has("exec.*(picom|compton).*")) {
          throw new CommandException("Round corners are picom's: set corner-radius in its config");
        }
        return WindowDirectives.read(name, line, in, warn)
            .map(List::of)
            .or(() -> SettingDirectives.read(name, in))
            .orElseThrow(() -> unknown(line, name));
      }
    }
  }

  private CommandException unknown(Line line, String name) {
    if (line.text().endsWith("{")) {
      open.push(Block.UNKNOWN);
    }
    return new CommandException(
        "Unknown directive: " + name.substring(0, Math.min(name.length(), 100)));
  }

  private List<GarCall> workspace(Line line, Tokenizer in) {
    Object workspace =
        WorkspaceKey.numberIfPlain(
                Parameter.WORKSPACE_NAME.type().parse("The workspace", in.word()))
            .toPlain();
    if (in.require("output", "gaps").equals("gaps")) {
      return gaps(line, in, workspace);
    }
    List<String> outputs = new ArrayList<>(List.of(OUTPUT.parse("The output", in.word())));
    while (!in.isDone() && !in.peekWord().startsWith("#")) {
      outputs.add(OUTPUT.parse("An output", in.word()));
    }
    return List.of(
        GarCall.of("assign_workspace", workspace, outputs.size() == 1 ? outputs.get(0) : outputs));
  }

  private List<GarCall> gaps(Line line, Tokenizer in, @Nullable Object workspace) {
    gaps.read(line, in, workspace);
    gapsAt = statements.size();
    return List.of();
  }

  /** The config's font, which may come after a bar. */
  private String font() {
    return lines.stream()
        .map(line -> new Tokenizer(line.text()))
        .filter(in -> in.skip("font"))
        .map(Tokenizer::restOfLine)
        .filter(font -> !font.isEmpty() && font.length() <= 200)
        .findFirst()
        .orElse("pango:monospace 8");
  }

  private boolean has(String pattern) {
    return lines.stream().map(Line::text).anyMatch(SafeRegex.lenient("^" + pattern + "$"));
  }
}
