package gar.launch;

import gar.api.Program;
import gar.collect.Lists;
import gar.model.Hints;
import gar.model.WindowType;
import gar.model.WorkspaceRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The programs that gar has started, so that their windows can be recognized. */
public final class Launches {
  private static final int REMEMBERED = 100;
  private static final long SECOND = 1_000_000_000;

  /** How long after a program's first real window its next ones still go with it. */
  private static final long SIBLING_NANOS = 5 * SECOND;

  /**
   * How long a program may take to show its first window. A later one is from a program that has
   * waited in the tray, or from a bar that starts other programs all day.
   */
  private static final long RECENT_NANOS = 60 * SECOND;

  /** A program that ran this long with no window of its own was a menu, and not a volume key. */
  private static final long MENU_NANOS = SECOND * 3 / 10;

  /** How long the program that was chosen in a menu may take to open its window. */
  private static final long CHOICE_NANOS = 10 * SECOND;

  /** Where a window's program was started, and for whom. */
  public record Origin(WorkspaceRef workspace, Cause cause) {
    /** Says whether the user asked for the program, rather than the config as it loaded. */
    public boolean byUser() {
      return cause != Cause.AUTOSTART;
    }

    /** Says whether the window is a new one, and none that a saved session could be waiting for. */
    public boolean isNew() {
      return cause == Cause.BINDING || cause == Cause.OTHER;
    }
  }

  /** Who has asked for a program, which decides whether a saved session may start it again. */
  public enum Cause {
    /** The config or an autostart entry starts it at every login. */
    AUTOSTART,
    /** A binding of the config ran it. */
    BINDING,
    /** A saved session has started it again. */
    SESSION,
    /** A socket, a timer or text that the user typed. Running that again could do harm. */
    OTHER
  }

  /** Hears which program has opened a window. */
  public interface Listener {
    /**
     * With {@code isOwn}, the window is of the very program that gar started, and not of one that
     * this has started or asked.
     */
    void opened(Hints window, Program program, Cause cause, boolean isOwn);
  }

  /** A program that was started. Its process leads a session, which its children inherit. */
  final class Launch {
    private final long startedAt = clock.getAsLong();
    final String startupId = "gar-" + Long.toHexString(startedAt);
    private final Origin origin;
    private final Program program;

    private long lifetime = RECENT_NANOS;
    private boolean hasWindow;
    private int firstProcess;
    private volatile long session = -1;
    private volatile long ranFor;

    private Launch(Program program, Cause cause, WorkspaceRef workspace) {
      this.program = program;
      this.origin = new Origin(workspace, cause);
    }

    /** Notes the id of its process. For any thread. */
    void began(long pid) {
      session = pid;
    }

    /** Notes that its process has ended, and returns how long that ran. For any thread. */
    long ended() {
      ranFor = age();
      return ranFor;
    }

    private long age() {
      return clock.getAsLong() - startedAt;
    }

    /**
     * Says whether a window is of the program itself. A shell may run a command as its child, as
     * dash does, so the child that opens the first window counts too.
     */
    private boolean owns(int pid) {
      if (firstProcess == 0) {
        firstProcess = pid;
      }
      return pid == session || (pid == firstProcess && parentOf.applyAsInt(pid) == session);
    }

    /** A splash shows that the program is on its way, and gives it as long again. */
    private void windowOpened(Hints hints) {
      if (!hasWindow) {
        hasWindow = hints.type() != WindowType.SPLASH;
        lifetime = age() + (hasWindow ? SIBLING_NANOS : RECENT_NANOS);
      }
    }
  }

  private final LongSupplier clock;
  private final IntUnaryOperator sessionOf;
  private final IntUnaryOperator parentOf;
  private Listener listener = (window, program, cause, isOwn) -> {};
  private final List<Launch> launches = new ArrayList<>(); // The latest first.

  /** The {@code clock} counts nanoseconds. The others give a process's session and its parent. */
  Launches(LongSupplier clock, IntUnaryOperator sessionOf, IntUnaryOperator parentOf) {
    this.parentOf = parentOf;
    this.clock = clock;
    this.sessionOf = sessionOf;
  }

  public void setListener(Listener other) {
    listener = other;
  }

  Launch add(Program program, Cause cause, WorkspaceRef workspace) {
    launches.add(0, new Launch(program, cause, workspace));
    if (launches.size() > REMEMBERED) {
      launches.remove(REMEMBERED);
    }
    return launches.get(0);
  }

  /**
   * The launch of a window: by its startup id, else its process's session, else its group leader's
   * id.
   */
  public Optional<Origin> find(String startupId, Hints hints, Supplier<String> leadersStartupId) {
    List<Launch> recent = Lists.filter(launches, launch -> launch.age() <= launch.lifetime);
    if (recent.isEmpty()) {
      return Optional.empty();
    }
    Optional<Launch> found = withId(recent, startupId);
    if (found.isEmpty() && hints.pid() > 0) {
      long session = sessionOf.applyAsInt(hints.pid());
      found = Lists.first(recent, launch -> launch.session == session);
    }
    if (found.isEmpty() && startupId.isEmpty()) {
      found = withId(recent, leadersStartupId.get());
    }
    found.ifPresent(
        launch -> {
          launch.windowOpened(hints);
          listener.opened(hints, launch.program, launch.origin.cause, launch.owns(hints.pid()));
        });
    return found.map(launch -> launch.origin);
  }

  /** Counts the starts of a program that have yet to show a window. */
  public int countOnTheirWay(Program program) {
    return Lists.filter(
            launches,
            launch ->
                !launch.hasWindow
                    && launch.ranFor == 0
                    && launch.age() <= launch.lifetime
                    && launch.program.toString().equals(program.toString()))
        .size();
  }

  /**
   * True once for a menu that has just ended. What it starts has a session and a startup id of its
   * own.
   */
  public boolean takeMenuChoice() {
    Optional<Launch> menu =
        Lists.first(
            launches,
            launch ->
                launch.origin.byUser()
                    && !launch.hasWindow
                    && launch.ranFor > MENU_NANOS
                    && launch.age() - launch.ranFor < CHOICE_NANOS);
    menu.ifPresent(launch -> launch.hasWindow = true);
    return menu.isPresent();
  }

  private static Optional<Launch> withId(List<Launch> among, String startupId) {
    return Lists.first(among, launch -> launch.startupId.equals(startupId));
  }
}
