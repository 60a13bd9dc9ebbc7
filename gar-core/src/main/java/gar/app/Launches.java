package gar.app;

import gar.display.client.ManageHooks;
import gar.model.Hints;
import gar.model.Lists;
import gar.model.WindowType;
import gar.model.WorkspaceRef;
import gar.os.ProcFs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The programs that gar has started, so that their windows can be recognized. */
final class Launches {
  private static final int REMEMBERED = 100;
  private static final long SECOND = 1_000_000_000;

  /** How long after a program's first real window its next ones still go with it. */
  private static final long SIBLING_NANOS = 5 * SECOND;

  /** How long a start counts as recent. A bar from the config starts other programs all day. */
  private static final long RECENT_NANOS = 60 * SECOND;

  /** A program that ran this long with no window of its own was a menu, and not a volume key. */
  private static final long MENU_NANOS = SECOND * 3 / 10;

  /** How long the program that was chosen in a menu may take to open its window. */
  private static final long CHOICE_NANOS = 10 * SECOND;

  /** A program that was started. Its process leads a session, which its children inherit. */
  static final class Launch {
    final long startedAt = System.nanoTime();
    final String startupId = "gar-" + Long.toHexString(startedAt);
    private final WorkspaceRef workspace;
    private final boolean byConfig;
    private long lifetime;
    private boolean hasWindow;
    private volatile long session = -1;
    private volatile long ranFor;

    private Launch(WorkspaceRef workspace, boolean byConfig) {
      this.workspace = workspace;
      this.byConfig = byConfig;
      this.lifetime = byConfig ? RECENT_NANOS : Long.MAX_VALUE;
    }

    /**
     * For any thread. {@code onEarlyEnd} gets the status of a program that ends soon after its
     * start.
     */
    void watch(Process process, IntConsumer onEarlyEnd) {
      session = process.pid();
      CompletableFuture<?> unused =
          process
              .onExit()
              .thenRun(
                  () -> {
                    ranFor = age();
                    if (ranFor < CHOICE_NANOS) {
                      onEarlyEnd.accept(process.exitValue());
                    }
                  });
    }

    private long age() {
      return System.nanoTime() - startedAt;
    }
  }

  private final List<Launch> launches = new ArrayList<>(); // The latest first.

  Launch add(WorkspaceRef workspace, boolean byConfig) {
    launches.add(0, new Launch(workspace, byConfig));
    if (launches.size() > REMEMBERED) {
      launches.remove(REMEMBERED);
    }
    return launches.get(0);
  }

  /**
   * The launch of a window: by its startup id, else its process's session, else its group leader's
   * id.
   */
  Optional<ManageHooks.Launch> find(
      String startupId, Hints hints, Supplier<String> leadersStartupId) {
    launches.removeIf(launch -> launch.age() > launch.lifetime);
    if (launches.isEmpty()) {
      return Optional.empty();
    }
    Optional<Launch> found = withId(startupId);
    if (found.isEmpty() && hints.pid() > 0) {
      long session = ProcFs.sessionOf(hints.pid());
      found = first(launch -> launch.session == session);
    }
    if (found.isEmpty() && startupId.isEmpty() && launches.get(0).age() < RECENT_NANOS) {
      found = withId(leadersStartupId.get());
    }
    if (found.isPresent() && hints.type() != WindowType.SPLASH) {
      found.get().hasWindow = true;
      found.get().lifetime = Math.min(found.get().lifetime, found.get().age() + SIBLING_NANOS);
    }
    return found.map(
        launch ->
            new ManageHooks.Launch(
                launch.workspace, !launch.byConfig && launch.age() < RECENT_NANOS));
  }

  /**
   * True once for a menu that has just ended. What it starts has a session and a startup id of its
   * own.
   */
  boolean takeMenuChoice() {
    Optional<Launch> menu =
        first(
            launch ->
                !launch.byConfig
                    && !launch.hasWindow
                    && launch.ranFor > MENU_NANOS
                    && launch.age() - launch.ranFor < CHOICE_NANOS);
    menu.ifPresent(launch -> launch.hasWindow = true);
    return menu.isPresent();
  }

  private Optional<Launch> withId(String startupId) {
    return first(launch -> launch.startupId.equals(startupId));
  }

  private Optional<Launch> first(Predicate<Launch> wanted) {
    return Lists.first(launches, wanted);
  }
}
