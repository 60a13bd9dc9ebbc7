package gar.os;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs command lines as the user's own shell would have: in the user's environment, not gar's. */
public final class Shell {
  /** java.sh keeps the user's value of each variable that it changes under this prefix. */
  private static final String OUTER = "GAR_OUTER_";

  private static final String UNSET = "GAR_UNSET";

  private final Map<String, String> environment;
  private final Map<String, @Nullable String> changes = new HashMap<>();

  public Shell(Map<String, String> environment) {
    this.environment = environment;
    changes.put(UNSET, null);
    for (String name : environment.getOrDefault(UNSET, "").split(" ", -1)) {
      changes.put(name, null);
    }
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (variable.getKey().startsWith(OUTER)) {
        changes.put(variable.getKey(), null);
        changes.put(variable.getKey().substring(OUTER.length()), variable.getValue());
      }
    }
  }

  /** A variable as the programs that gar starts see it. */
  public synchronized @Nullable String variable(String name) {
    return changes.containsKey(name) ? changes.get(name) : environment.get(name);
  }

  /** Sets a variable for every later program, or with null removes it. */
  public synchronized void export(String name, @Nullable String value) {
    changes.put(name, value);
  }

  /** Finds a program on the {@code PATH}. */
  public boolean has(String program) {
    for (String folder : requireNonNullElse(variable("PATH"), "").split(":", -1)) {
      if (new File(folder, program).canExecute()) {
        return true;
      }
    }
    return false;
  }

  /** {@code sh -c}, in a process session of its own and with every signal's default handling. */
  public synchronized ProcessBuilder command(String line) {
    ProcessBuilder builder =
        new ProcessBuilder("setsid", "env", "--default-signal", "/bin/sh", "-c", line);
    // Changed in place: a variable that is not UTF-8 survives only if it is left alone.
    Map<String, String> inherited = builder.environment();
    changes.forEach(
        (name, value) -> {
          if (value == null) {
            inherited.remove(name);
          } else {
            inherited.put(name, value);
          }
        });
    return builder.inheritIO().redirectInput(new File("/dev/null"));
  }
}
