package gar.config.lua;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaTable;

/** What configs for the Rust gar set that this gar leaves to other programs. */
final class RustGarCompat {
  private static final String BLANKING = "screen_timeout";
  private static final String EFFECTS = "(?s)(blur|shadow|opacity|fade|animation|picom)_.*";

  private final Set<String> names = new LinkedHashSet<>();
  private String source = "";

  static boolean isSetting(String key) {
    return key.startsWith(BLANKING) || key.matches(EFFECTS);
  }

  void add(String name, String position) {
    source = names.isEmpty() ? position + ": " : source;
    names.add(name);
  }

  /** One warning that names them all, and says where each is set instead. */
  Optional<String> warning(LuaTable gar) {
    if (gar.rawget("notification").istable()) {
      names.add("gar.notification");
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<String>> byPlace =
        names.stream()
            .collect(
                Collectors.groupingBy(
                    RustGarCompat::placeOf, LinkedHashMap::new, Collectors.toList()));
    return Optional.of(
        source
            + "these are misspelt or for the Rust gar, and do nothing here: "
            + byPlace.entrySet().stream()
                .map(group -> String.join(", ", group.getValue()) + " (" + group.getKey() + ")")
                .collect(Collectors.joining("; ")));
  }

  private static String placeOf(String name) {
    if (name.startsWith("gar.bar")) {
      return "gar-lua(5) lists the bar's keys, and polybar has more";
    }
    return name.equals("gar.notification")
        ? "configure dunst instead"
        : name.startsWith(BLANKING)
            ? "use xset s and xset dpms instead"
            : "set in picom.conf instead";
  }
}
