package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.catalogue.Refusal;

/** How a run of garctl ends. The text goes to standard error unless the status is zero. */
public record Output(int status, String text) implements Grammar.Parsed {
  public static final int REFUSED = 1;
  public static final int WRONG_USAGE = 2;
  public static final int NO_GAR = 3;

  public static Output of(Answer answer) {
    try {
      Object data = answer.get();
      return new Output(0, data == null ? "" : new String(Json.write(data), UTF_8));
    } catch (Refusal refusal) {
      return failure(REFUSED, refusal.reason());
    }
  }

  public static Output failure(int status, String reason) {
    return new Output(status, "garctl: " + reason);
  }
}
