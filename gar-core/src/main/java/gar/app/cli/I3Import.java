package gar.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.CommandException;
import gar.i3.config.I3Config;
import gar.i3.config.I3Files;
import gar.os.LogbackSetup;
import gar.session.ExitStatus;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code gar --import-i3}: prints an i3 config as Lua, and its warnings apart. */
public final class I3Import {
  private I3Import() {}

  public static ExitStatus run(Optional<Path> file, Map<String, String> environment) {
    Consumer<String> complain = line -> System.err.println(LogbackSetup.oneLine(line));
    try {
      System.out.writeBytes(
          I3Config.toLua(
                  file.orElseGet(() -> I3Files.find(environment::get)),
                  environment::get,
                  warning -> complain.accept("warning: " + warning))
              .getBytes(UTF_8));
      System.out.flush();
      return ExitStatus.DONE;
    } catch (CommandException failure) {
      complain.accept("error: " + failure.reason());
      return ExitStatus.REFUSED;
    }
  }
}
