package gar.ipc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Reply;
import gar.ipc.Json;
import java.util.List;
import java.util.Map;

/** How a run of garctl ends. The text goes to standard error unless the status is zero. */
public record CliResult(int status, String text) implements CliParser.Parsed {
  public static final int REFUSED = 1;
  public static final int WRONG_USAGE = 2;
  public static final int NO_GAR = 3;

  public static CliResult of(Call call, Reply answer) {
    try {
      Object data = answer.get();
      if (call.command() == Command.PICK) {
        return data == null ? new CliResult(REFUSED, "") : new CliResult(0, data.toString());
      }
      byte[] json = data == null ? new byte[0] : Json.write(data);
      if (call.command() == Command.I3) {
        requireSuccess(json);
      }
      return new CliResult(0, new String(json, UTF_8));
    } catch (CommandException failure) {
      return of(failure);
    }
  }

  public static CliResult of(CommandException failure) {
    return failure(failure.isWrongUsage() ? WRONG_USAGE : REFUSED, failure.reason());
  }

  public static CliResult failure(int status, String reason) {
    return new CliResult(status, "garctl: " + reason);
  }

  /** As with i3-msg, a line of i3's commands has failed if one of them has. */
  private static void requireSuccess(byte[] results) {
    if (Json.read(results) instanceof List<?> list) {
      for (Object result : list) {
        if (result instanceof Map<?, ?> fields && fields.get("error") instanceof String error) {
          throw new CommandException("i3: " + error);
        }
      }
    }
  }
}
