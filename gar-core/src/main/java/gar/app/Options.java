package gar.app;

import gar.api.CommandException;
import gar.os.XdgDirs;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** gar's command line. It is parsed by hand, since picocli would add 90 ms to every start. */
record Options(
    Optional<Path> config,
    boolean replace,
    boolean check,
    boolean init,
    boolean importI3,
    boolean version,
    boolean help) {
  static final String USAGE =
      """
      Usage: gar [-c FILE] [--replace] [--check] [--init] [-v] [-h]
             gar --import-i3 [FILE]
      A tiling window manager for X11.

        -c, --config FILE  use FILE instead of ~/.config/gar/init.lua
            --replace      take over from the window manager that is running
            --check        report the config's errors and warnings, and start nothing
            --init         write a short config to begin with, unless there is one
            --import-i3    print an i3 config as a config for gar
        -v, --version      print the version
        -h, --help         print this help

      See gar(1), gar-lua(5) and garctl(1).""";

  /** Throws a {@link CommandException} for what it does not know. */
  static Options parse(List<String> arguments) {
    Path config = null;
    Set<String> flags = new HashSet<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (flags.contains("--import-i3") && config == null && !argument.startsWith("-")) {
        config = Path.of(argument);
        continue;
      }
      switch (argument.startsWith("--config=") ? "--config=" : argument) {
        case "--config=" -> config = Path.of(argument.substring("--config=".length()));
        case "-c", "--config" -> {
          if (!rest.hasNext()) {
            throw new CommandException(argument + " needs a file");
          }
          config = Path.of(rest.next());
        }
        case "--replace", "--check", "--init", "--import-i3", "--version", "--help", "-v", "-h" ->
            flags.add(argument);
        default ->
            throw CommandException.unknown(
                "option",
                argument,
                List.of(
                    "--config",
                    "--replace",
                    "--check",
                    "--init",
                    "--import-i3",
                    "--version",
                    "--help"));
      }
    }
    return new Options(
        Optional.ofNullable(config),
        flags.contains("--replace"),
        flags.contains("--check"),
        flags.contains("--init"),
        flags.contains("--import-i3"),
        flags.contains("--version") || flags.contains("-v"),
        flags.contains("--help") || flags.contains("-h"));
  }

  /** The user's config file, if any. A dangling link counts, so that it is reported. */
  Optional<Path> configFile(XdgDirs dirs) {
    Path usual = dirs.config().resolve("init.lua");
    return config.isPresent() || !Files.exists(usual, LinkOption.NOFOLLOW_LINKS)
        ? config
        : Optional.of(usual);
  }
}
