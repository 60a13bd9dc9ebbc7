package gar.ipc.cli;

import gar.api.BuiltInFiles;
import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.api.PickItems;
import gar.api.Setting;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses garctl's command line, with a picocli parser for each {@link Command}. For one thread. */
public final class CliParser {
  private final CommandLine rootParser = parser(root()).setStopAtPositional(true);

  /** Building a parser takes longer than gar's answer, so each is kept. */
  private final Map<Command, CommandLine> commandParsers = new EnumMap<>(Command.class);

  private List<String> lastArguments = List.of();
  private @Nullable Parsed lastParsed;

  /** What a command line asks for. */
  public sealed interface Parsed permits Request, CliResult {}

  /** A call for the gar on a socket, or on the usual one. */
  public record Request(Call call, @Nullable String socket) implements Parsed {
    /** Says whether the call lacks the lines of the standard input. */
    public boolean readsInput() {
      return call.command() == Command.PICK;
    }

    public Call withInput(byte[] input) {
      return call.with(Parameter.ITEMS, PickItems.linesOf(input));
    }
  }

  private static CliResult wrongUsage(RuntimeException cause, String program) {
    return CliResult.failure(
        CliResult.WRONG_USAGE, cause.getMessage() + "\nTry '" + program + " --help'.");
  }

  /**
   * Parses a command line. A script that polls gives the same one again and again, so the last is
   * remembered.
   */
  public Parsed parse(List<String> arguments) {
    Parsed parsed = lastParsed;
    if (parsed == null || !arguments.equals(lastArguments)) {
      parsed = parseAnew(arguments);
      lastParsed = parsed;
      lastArguments = List.copyOf(arguments);
    }
    return parsed;
  }

  /** Reads the options and the command's name first, so that only that command need be built. */
  private Parsed parseAnew(List<String> arguments) {
    String program = "garctl";
    try {
      ParseResult top = run(rootParser, arguments);
      List<String> rest = top.matchedPositionalValue(0, List.<String>of());
      if (top.isVersionHelpRequested()) {
        return new CliResult(0, "garctl " + BuiltInFiles.version());
      } else if (top.hasMatchedOption("--completions")) {
        return new CliResult(0, Completions.script(top.matchedOptionValue("--completions", "")));
      } else if (top.isUsageHelpRequested() || rest.isEmpty()) {
        return new CliResult(top.isUsageHelpRequested() ? 0 : CliResult.WRONG_USAGE, overview());
      }
      if (rest.get(0).equals("help") && rest.size() <= 2) {
        return parseAnew(rest.size() == 1 ? List.of("--help") : List.of(rest.get(1), "--help"));
      }
      Command command = Command.named(rest.get(0));
      program = "garctl " + command.shellWord();
      CommandLine parser = commandParsers.computeIfAbsent(command, CliParser::parserOf);
      ParseResult result = run(parser, rest.subList(1, rest.size()));
      return result.isUsageHelpRequested()
          ? new CliResult(0, usage(parser))
          : new Request(
              call(
                  command,
                  Stream.concat(
                          Stream.ofNullable(result.matchedOptionValue("--prompt", (String) null)),
                          result.matchedPositionals().stream()
                              .distinct()
                              .flatMap(each -> each.stringValues().stream()))
                      .toList(),
                  result.matchedOptionValue("--window", null)),
              result.matchedOptionValue(
                  "--socket", top.matchedOptionValue("--socket", (String) null)));
    } catch (ParameterException | CommandException e) {
      return wrongUsage(e, program);
    }
  }

  private static Call call(Command command, List<String> words, @Nullable String window) {
    Map<String, Object> arguments = new HashMap<>();
    Iterator<String> next = words.iterator();
    for (Parameter<?> parameter : command.parameters()) {
      Object given = null;
      if (parameter.isWindow()) {
        given = window;
      } else if (parameter == Parameter.ITEMS) {
        given = List.of();
      } else if (next.hasNext()) {
        given = command == Command.SUBSCRIBE ? words : next.next();
      }
      if (given != null) {
        arguments.put(
            parameter.name(),
            given instanceof String text ? parameter.type().fromText(text) : given);
      }
    }
    if (command == Command.SET && arguments.get("value") instanceof String text) {
      Setting.find(String.valueOf(arguments.get("key")))
          .ifPresent(setting -> arguments.put("value", setting.type().fromText(text)));
    }
    return Call.named(command, arguments);
  }

  /** A Lua comment and a negative share begin with a minus, and are no options. */
  private static CommandLine parserOf(Command command) {
    return parser(spec(command))
        .setUnmatchedOptionsArePositionalParams(
            command == Command.EVAL || command == Command.RESIZE_BY);
  }

  private static CommandSpec root() {
    CommandSpec root = common("garctl");
    root.usageMessage()
        .description("Tells the running gar what to do, and prints its answer as JSON.")
        .customSynopsis("garctl [--socket=PATH] COMMAND [ARGUMENT...]");
    root.addOption(
        OptionSpec.builder("-v", "--version")
            .versionHelp(true)
            .description("Print the version")
            .build());
    root.addOption(option("--completions", "SHELL", "Print completions for bash, zsh or fish"));
    return root.addPositional(words().hidden(true).build());
  }

  private static CommandSpec spec(Command command) {
    CommandSpec spec = common("garctl " + command.shellWord());
    spec.usageMessage().description(command.help() + ".");
    int position = 0;
    for (Parameter<?> parameter : command.parameters()) {
      String label = parameter.name().toUpperCase(Locale.ROOT);
      if (parameter.isWindow()) {
        spec.addOption(option("--window", "ID", parameter.help()));
      } else if (parameter == Parameter.ITEMS) {
        addOptionsOfDmenu(spec);
      } else {
        PositionalParamSpec.Builder argument =
            command == Command.SUBSCRIBE
                ? words().arity("1..*")
                : PositionalParamSpec.builder()
                    .index("" + position++)
                    .type(String.class)
                    .arity(parameter.required() ? "1" : "0..1");
        String help = parameter.explanation() + (command == Command.SUBSCRIBE ? ", or *" : "");
        spec.addPositional(argument.paramLabel(label).description(help).build());
      }
    }
    return spec;
  }

  /** Scripts that were written for dmenu give these. */
  private static void addOptionsOfDmenu(CommandSpec spec) {
    spec.usageMessage()
        .footer(
            "It reads the lines from standard input, prints the choice, and exits with 1 if there is none.");
    spec.addOption(
        OptionSpec.builder("-p", "--prompt")
            .paramLabel("PROMPT")
            .type(String.class)
            .description("The prompt, as dmenu takes it")
            .build());
    spec.addOption(
        OptionSpec.builder("-i").description("Ignored, since case never counts").build());
    spec.addOption(option("-l", "LINES", "Ignored"));
  }

  private static CommandSpec common(String name) {
    return CommandSpec.create()
        .name(name)
        .interpolateVariables(false)
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help")
                .build())
        .addOption(option("--socket", "PATH", "The socket of the gar to talk to"));
  }

  /** An argument is text: never the name of a file of arguments, or a cluster of flags. */
  private static CommandLine parser(CommandSpec spec) {
    return new CommandLine(spec)
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false);
  }

  private static ParseResult run(CommandLine parser, List<String> arguments) {
    return parser.parseArgs(arguments.toArray(new String[0]));
  }

  private static String usage(CommandLine parser) {
    return parser.getUsageMessage(Ansi.OFF).stripTrailing();
  }

  private static String overview() {
    StringBuilder text = new StringBuilder(usage(parser(root()))).append("\n\nCommands:\n");
    for (Command command : Command.values()) {
      text.append(String.format("  %-23s %s\n", command.shellWord(), command.help()));
    }
    return text
        + "\n'garctl help COMMAND' lists a command's arguments.\nExit status: 0 done, 1 refused, 2 wrong usage, 3 gar is not running.";
  }

  private static OptionSpec option(String name, String label, String help) {
    return OptionSpec.builder(name).paramLabel(label).type(String.class).description(help).build();
  }

  private static PositionalParamSpec.Builder words() {
    return PositionalParamSpec.builder()
        .index("0..*")
        .type(List.class)
        .auxiliaryTypes(String.class);
  }
}
