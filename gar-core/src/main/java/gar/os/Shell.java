package gar.os;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs command lines as the user's own shell would have: in the user's environment, not gar's. */
public final class Shell {
  /** java.sh keeps the user's value of each variable that it changes under this prefix. */
  private static final String OUTER = "GAR_OUTER_";

  private static final String UNSET = "GAR_UNSET";

  private static final List<List<String>> SIGNAL_RESETS =
      List.of(
          List.of("env", "--default-signal"),
          List.of(
              "perl",
              "-e",
              "$SIG{$_} = 'DEFAULT' for qw(HUP INT QUIT PIPE TERM); exec @ARGV; exit 127"));

  private final Map<String, String> environment;
  private final Map<String, @Nullable String> changes = new HashMap<>();

  /** What the config has set with {@code gar.env}. A variable whose value is null is removed. */
  private Map<String, @Nullable String> configured = Map.of();

  /** The programs that each command is started through; empty until the first one. */
  private List<String> prefix = List.of();

  /** What has to be done before the first program starts. */
  private volatile FutureTask<Boolean> preparation = new FutureTask<>(() -> true);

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
    return configured.containsKey(name)
        ? configured.get(name)
        : changes.containsKey(name) ? changes.get(name) : environment.get(name);
  }

  /** Sets a variable for every later program, or with null removes it. */
  public synchronized void export(String name, @Nullable String value) {
    changes.put(name, value);
  }

  /** Replaces the variables that the config has set, and returns those that it had set before. */
  public synchronized Map<String, @Nullable String> configure(
      Map<String, @Nullable String> variables) {
    Map<String, @Nullable String> before = configured;
    configured = variables;
    return before;
  }

  /** Sets one more variable for the config, or with null removes it. */
  public synchronized void configure(String name, @Nullable String value) {
    Map<String, @Nullable String> more = new HashMap<>(configured);
    more.put(name, value);
    configured = more;
  }

  /** Finds a program on the {@code PATH}. */
  public boolean has(String program) {
    for (String folder : requireNonNullElse(variable("PATH"), "").split(":", -1)) {
      File file = program.startsWith("/") ? new File(program) : new File(folder, program);
      if (file.canExecute() && !file.isDirectory()) {
        return true;
      }
    }
    return false;
  }

  /** Runs a line with {@code sh -c}, as {@link #program} runs any program. */
  public ProcessBuilder command(String line) {
    return program(List.of("/bin/sh", "-c", line));
  }

  /**
   * Runs a program with arguments that no shell reads. A shell only looks the program up, since env
   * would take a name with {@code =} for a variable.
   */
  public ProcessBuilder words(List<String> words) {
    return program(
        Stream.concat(Stream.of("/bin/sh", "-c", "exec \"$@\"", "gar"), words.stream()).toList());
  }

  /** Has a job done before any program starts, by the thread that first wants to start one. */
  public void beforeFirstProgram(Runnable job) {
    preparation = new FutureTask<>(job, true);
  }

  /** Does the job of {@link #beforeFirstProgram}, or waits until another thread has. */
  public void prepare() {
    preparation.run();
    try {
      preparation.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Runs a program in a process session of its own, and with every signal's default handling. */
  public ProcessBuilder program(List<String> words) {
    prepare();
    return unprepared(words);
  }

  /** Runs a program as {@link #program} does, for the job that comes before all other programs. */
  public synchronized ProcessBuilder unprepared(List<String> words) {
    if (prefix.isEmpty()) {
      prefix = findPrefix();
    }
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(prefix));
    builder.command().addAll(words);
    // Changed in place: a variable that is not UTF-8 survives only if it is left alone.
    Map<String, String> inherited = builder.environment();
    Map<String, @Nullable String> all = new HashMap<>(changes);
    all.putAll(configured);
    all.forEach(
        (name, value) -> {
          if (value == null) {
            inherited.remove(name);
          } else {
            inherited.put(name, value);
          }
        });
    return builder.inheritIO().redirectInput(new File("/dev/null"));
  }

  /**
   * A JVM that a shell has started in the background ignores SIGINT, and so would its programs. GNU
   * env can undo that, and so can Perl where env is that of busybox or of an older uutils.
   */
  private static List<String> findPrefix() {
    for (List<String> reset : SIGNAL_RESETS) {
      List<String> prefix = Stream.concat(Stream.of("setsid"), reset.stream()).toList();
      List<String> trial = Stream.concat(reset.stream(), Stream.of("/bin/sh", "-c", ":")).toList();
      if (Capture.of(new ProcessBuilder(trial).redirectErrorStream(true)).status() == 0) {
        return prefix;
      }
    }
    return List.of("setsid");
  }
}
