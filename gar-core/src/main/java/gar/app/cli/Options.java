package gar.app.cli;

import gar.api.CommandException;
import gar.api.EnumNames;
import gar.collect.Lists;
import gar.os.XdgDirs;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What gar's command line asks for.
 *
 * @param replace whether to take over from the window manager that is running
 */
public record Options(Task task, Optional<Path> config, boolean replace) {
  /** Of several that a command line names, the first of these is done. */
  public enum Task {
    HELP,
    VERSION,
    IMPORT_I3,
    INIT,
    CHECK,
    MANAGE
  }

  /**
   * Throws a {@link CommandException} for wrong usage. A login has no arguments, and loads no
   * picocli.
   */
  public static Options parse(List<String> arguments) {
    return arguments.isEmpty()
        ? new Options(Task.MANAGE, Optional.empty(), false)
        : Parser.parse(arguments);
  }

  public static String usage() {
    return Parser.create().getUsageMessage(Ansi.OFF).stripTrailing();
  }

  /** Finds the user's config file. A dangling link counts, so that it is reported. */
  public Optional<Path> configFile(XdgDirs dirs) {
    Path usual = dirs.config().resolve("init.lua");
    return config.isPresent() || !Files.exists(usual, LinkOption.NOFOLLOW_LINKS)
        ? config
        : Optional.of(usual);
  }

  private static final class Parser {
    static Options parse(List<String> arguments) {
      CommandLine parser = create();
      try {
        return read(parser.parseArgs(arguments.toArray(new String[0])));
      } catch (UnmatchedArgumentException e) {
        throw unknown(e.getUnmatched().get(0), parser.getCommandSpec());
      } catch (ParameterException e) {
        throw new CommandException(String.valueOf(e.getMessage()));
      }
    }

    private static Options read(ParseResult result) {
      String file = result.matchedPositionalValue(0, (String) null);
      if (file != null && !result.hasMatchedOption("--import-i3")) {
        throw unknown(file, result.commandSpec());
      }
      Task task =
          Lists.first(
                  List.of(Task.values()),
                  each -> result.hasMatchedOption("--" + EnumNames.of(each).replace('_', '-')))
              .orElse(Task.MANAGE);
      return new Options(
          task,
          Optional.ofNullable(result.matchedOptionValue("--config", file)).map(Path::of),
          result.hasMatchedOption("--replace"));
    }

    private static CommandException unknown(String argument, CommandSpec spec) {
      return CommandException.unknown(
          "option", argument, Lists.map(spec.options(), OptionSpec::longestName));
    }

    static CommandLine create() {
      CommandSpec spec =
          CommandSpec.create()
              .name("gar")
              .interpolateVariables(false)
              .addOption(
                  OptionSpec.builder("-c", "--config")
                      .paramLabel("FILE")
                      .type(String.class)
                      .description("use FILE instead of ~/.config/gar/init.lua")
                      .build())
              .addOption(flag("take over from the window manager that is running", "--replace"))
              .addOption(
                  flag("report the config's errors and warnings, and start nothing", "--check"))
              .addOption(flag("write a short config to begin with, unless there is one", "--init"))
              .addOption(flag("print an i3 config as a config for gar", "--import-i3"))
              .addOption(flag("print the version", "-v", "--version"))
              .addOption(flag("print this help", "-h", "--help"))
              .addPositional(
                  PositionalParamSpec.builder()
                      .index("0")
                      .arity("0..1")
                      .type(String.class)
                      .hidden(true)
                      .build());
      spec.usageMessage()
          .customSynopsis(
              "gar [-c FILE] [--replace] [--check] [--init] [-v] [-h]",
              "       gar --import-i3 [FILE]")
          .description("A tiling window manager for X11.", "")
          .sortOptions(false)
          .width(90)
          .footer("", "See gar(1), gar-lua(5) and garctl(1).");
      return new CommandLine(spec)
          .setExpandAtFiles(false)
          .setPosixClusteredShortOptionsAllowed(false)
          .setOverwrittenOptionsAllowed(true);
    }

    private static OptionSpec flag(String help, String... names) {
      return OptionSpec.builder(names).description(help).build();
    }
  }
}
