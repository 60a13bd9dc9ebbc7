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
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lines of an i3 config into statements. A line that is wrong is a warning, and stays as
 * a comment.
 */
final class I3ConfigReader {
  private static final int MAX_PARTS = 20;
  private static final List<String> NAMES =
      Stream.of(
              List.of("bindsym", "bindcode", "bind", "bar", "mode", "gaps", "workspace"),
              SettingDirectives.NAMES,
              WindowDirectives.NAMES,
              ColorDirectives.NAMES)
          .flatMap(List::stream)
          .toList();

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
  private final Set<String> assigned = new HashSet<>();
  private String mode = InputState.DEFAULT_MODE;
  private @Nullable I3BarBlock bar;
  private int bars;
  private boolean hasOwnBar;
  private int gapsAt;
  private int partsOfLine;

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
      partsOfLine = 0;
      readOrWarn(line);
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
    calls.addAll(ColorDirectives.defaults());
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
    if (open.peek() == Block.UNKNOWN) {
      throw new CommandException("This line is in a block that gar does not know");
    }
    String name =
        in.takeStart(
            (bar == null
                    ? NAMES
                    : open.peek() == Block.COLORS ? I3BarBlock.COLOR_NAMES : I3BarBlock.NAMES)
                .toArray(String[]::new));
    Directive directive =
        new Directive(name, line, in, message -> warnings.accept(line.source() + ": " + message));
    if (name.isEmpty()) {
      throw unknown(line, in.word());
    } else if (name.equals("bar")
        || name.equals("colors")
        || (name.equals("mode") && bar == null)) {
      openBlock(line, name, in);
      return;
    } else if (bar != null) {
      bar.read(directive);
    } else {
      if (open.peek() == Block.MODE && !name.startsWith("bind")) {
        directive.isNotI3s(name + " in a mode");
      }
      directive(directive);
    }
    readRest(line, in);
  }

  /**
   * Reads what follows a brace or a directive on its line, which may be a comment, another
   * directive or the closing brace.
   */
  private void readRest(Line line, Tokenizer in) {
    String rest = in.peekLine();
    if (rest.isEmpty()) {
      return;
    }
    if (++partsOfLine > MAX_PARTS) {
      throw new CommandException(
          "The line has more than the limit of " + MAX_PARTS + " braces and directives");
    }
    boolean closes =
        !open.isEmpty() && rest.endsWith(" }") && !rest.contains("{") && !rest.startsWith("#");
    Line part = line.withText(closes ? rest.substring(0, rest.length() - 2) : rest);
    readOrWarn(part);
    if (closes) {
      close();
    }
  }

  private void readOrWarn(Line line) {
    try {
      read(line);
    } catch (CommandException failure) {
      warnings.accept(line.source() + ": " + failure.reason());
      statements.add(new Statement(line.withText("# Not converted: " + line.text()), null));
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
      in.skipStart("--pango_markup");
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

  private void directive(Directive directive) {
    String name = directive.name();
    Line line = directive.line();
    if (name.equals("gaps")) {
      gaps(directive, null);
    } else if (name.equals("workspace")) {
      workspace(directive);
    } else if (name.equals("border_radius") && has("exec.*(picom|compton).*")) {
      throw new CommandException("Round corners are picom's: set corner-radius in its config");
    } else if (name.startsWith("bind")) {
      add(line, List.of(bindings.read(directive, mode)));
    } else if (WindowDirectives.NAMES.contains(name)) {
      add(line, List.of(WindowDirectives.read(directive)));
    } else {
      add(
          line,
          ColorDirectives.NAMES.contains(name)
              ? ColorDirectives.read(directive)
              : SettingDirectives.read(directive));
    }
  }

  /** A directive that gives no call stays as a comment. */
  private void add(Line line, List<GarCall> calls) {
    if (calls.isEmpty()) {
      statements.add(new Statement(line.withText("# Has no effect: " + line.text()), null));
    }
    calls.forEach(call -> statements.add(new Statement(line, call)));
  }

  private CommandException unknown(Line line, String name) {
    if (line.text().endsWith("{")) {
      open.push(Block.UNKNOWN);
    }
    return new CommandException(
        "Unknown directive"
            + (bar == null ? ": " : " in a bar: ")
            + name.substring(0, Math.min(name.length(), 100)));
  }

  /** As in i3, the first line that gives a workspace its outputs counts. */
  private void workspace(Directive directive) {
    Tokenizer in = directive.in();
    String name = Parameter.WORKSPACE_NAME.type().parse("The workspace", in.word());
    Object workspace = WorkspaceKey.numberIfPlain(name).toPlain();
    if (in.require("output", "gaps").equals("gaps")) {
      gaps(directive, workspace);
      return;
    }
    List<String> outputs = new ArrayList<>();
    while (!in.isDone() && !in.peekWord().startsWith("#")) {
      outputs.add(OUTPUT.parse("An output", in.requireWord("an output")));
    }
    add(
        directive.line(),
        outputs.isEmpty() || !assigned.add(name.toLowerCase(Locale.ROOT))
            ? List.of()
            : List.of(
                GarCall.of(
                    "assign_workspace",
                    workspace,
                    outputs.size() == 1 ? outputs.get(0) : outputs)));
  }

  private void gaps(Directive directive, @Nullable Object workspace) {
    gaps.read(directive, workspace);
    gapsAt = statements.size();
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
