package gar.ipc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.CommandException;
import gar.api.Reply;
import gar.ipc.Json;

/** How a run of garctl ends. The text goes to standard error unless the status is zero. */
public record CliResult(int status, String text) implements CliParser.Parsed {
  public static final int REFUSED = 1;
  public static final int WRONG_USAGE = 2;
  public static final int NO_GAR = 3;

  public static CliResult of(Reply answer) {
    try {
      Object data = answer.get();
      return new CliResult(0, data == null ? "" : new String(Json.write(data), UTF_8));
    } catch (CommandException failure) {
      return failure(failure.isWrongUsage() ? WRONG_USAGE : REFUSED, failure.reason());
    }
  }

  public static CliResult failure(int status, String reason) {
    return new CliResult(status, "garctl: " + reason);
  }
}
