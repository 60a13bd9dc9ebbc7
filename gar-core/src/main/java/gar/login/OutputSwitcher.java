package gar.login;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import gar.api.OutputArrangement;
import gar.collect.Lists;
import gar.launch.Problems;
import gar.launch.WatchedPrograms;
import gar.os.Capture;
import gar.os.Shell;
import gar.os.TaskQueue;
import gar.os.Worker;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns outputs on and off through xrandr: as the user asks, and with {@code auto_outputs} as they
 * are plugged and unplugged. For the event loop's thread.
 */
public final class OutputSwitcher {
  /** autorandr or a script of the user's gets this long to turn a new output on. */
  private static final long GRACE_MILLIS = 2000;

  private static final int TIMEOUT_SECONDS = 10;

  private final Shell shell;
  private final Problems problems;
  private final TaskQueue taskQueue;
  private final Worker worker;
  private final AtomicBoolean isCheckDue = new AtomicBoolean();

  // These two belong to the worker.
  private final Set<String> stillDark = new HashSet<>();
  private @Nullable List<String> connected;

  public OutputSwitcher(WatchedPrograms programs, TaskQueue taskQueue) {
    this.shell = programs.shell();
    this.problems = programs.problems();
    this.taskQueue = taskQueue;
    this.worker = new Worker("outputs", programs.log());
  }

  /** Throws a {@link CommandException} that names what to install, unless xrandr is there. */
  public void requireXrandr() {
    if (!shell.has("xrandr")) {
      throw new CommandException("Arranging the outputs needs xrandr (Debian: x11-xserver-utils)");
    }
  }

  public void arrange(OutputArrangement how) {
    withOutputs(
        "--query",
        outputs -> {
          stillDark.clear();
          return outputs.arranging(how);
        });
  }

  /**
   * Looks for outputs that have come or gone since the last call. The first call only takes note of
   * them, so gar never undoes what was set before.
   */
  public void check() {
    if (shell.has("xrandr") && !isCheckDue.getAndSet(true)) {
      worker.execute(() -> isCheckDue.set(false));
      withOutputs("--current", this::afterChange);
    }
  }

  /** Forgets the outputs, so that what happens until the next {@link #check} counts for nothing. */
  public void forget() {
    worker.execute(
        () -> {
          connected = null;
          stillDark.clear();
        });
  }

  private List<String> afterChange(OutputList outputs) {
    List<String> now = outputs.namesOf(OutputList.Output::isConnected);
    List<String> before = requireNonNullElse(connected, now);
    connected = now;
    List<String> plugged = Lists.filter(now, name -> !before.contains(name));
    stillDark.addAll(plugged);
    stillDark.removeAll(outputs.namesOf(each -> each.isLit() || !each.isConnected()));
    if (Lists.any(plugged, stillDark::contains)) {
      taskQueue.execute(
          () ->
              taskQueue.after(
                  GRACE_MILLIS,
                  () ->
                      withOutputs(
                          "--current",
                          later -> later.lighting(Lists.filter(plugged, stillDark::remove)))));
    }
    return outputs.unplugging(Lists.filter(before, name -> !now.contains(name)));
  }

  /**
   * Lists the outputs, and runs xrandr again with the arguments that a {@code plan} makes of them,
   * if there are any.
   */
  private void withOutputs(String query, Function<OutputList, List<String>> plan) {
    worker.execute(
        () -> {
          try {
            Capture listing = xrandr(List.of(query));
            List<String> arguments =
                listing.status() == 0 ? plan.apply(OutputList.parse(listing.text())) : List.of();
            Capture result = arguments.isEmpty() ? listing : xrandr(arguments);
            if (result.status() != 0 && (result != listing || query.equals("--query"))) {
              throw new CommandException(result.text());
            }
          } catch (CommandException failure) {
            problems.show("The outputs were not changed", failure.reason());
          }
        });
  }

  private Capture xrandr(List<String> arguments) {
    return Capture.within(TIMEOUT_SECONDS, shell.words(Lists.inserting(arguments, 0, "xrandr")));
  }
}
