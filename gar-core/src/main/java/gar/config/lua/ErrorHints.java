package gar.config.lua;

import gar.api.Suggestions;
import java.util.List;

/** Adds to Lua's own errors what a beginner would need to be told. */
final class ErrorHints {
  private static final String NIL_FIELD = "attempt to call field '";
  private static final List<String> FROM_LATER_LUA =
      List.of("global 'utf8'", "field 'tointeger'", "field 'move'", "field 'ult'");

  private ErrorHints() {}

  /** A misspelt function is compared with the {@code known} ones. */
  static String addTo(String error, List<String> known) {
    int at = error.indexOf(NIL_FIELD);
    if (!error.endsWith("(a nil value)")) {
      return error;
    } else if (FROM_LATER_LUA.stream().anyMatch(error::contains)) {
      return error + "; that is from Lua 5.3, and gar has Lua 5.2";
    } else if (at < 0 || error.lastIndexOf('\'') < at + NIL_FIELD.length()) {
      return error;
    }
    return error
        + Suggestions.suggestion(
            error.substring(at + NIL_FIELD.length(), error.lastIndexOf('\'')), known);
  }
}
