package gar.lua;

import static java.util.Objects.requireNonNull;

/** A run of Lua has ended in an error, or has been stopped. The message names file and line. */
public final class ScriptFailure extends RuntimeException {
  public ScriptFailure(String message) {
    super(message, null, false, false);
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
