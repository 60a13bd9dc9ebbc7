package gar.os;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.stream.Stream;

/**
 * What the kernel says of one thread of this process. Java's own figure for a thread's processor
 * time needs java.management, which takes longer to load than a config does.
 *
 * @param isRunnable whether it runs, or waits for nothing but a processor
 * @param cpuNanos its processor time so far, in steps of 10 ms
 */
public record ThreadStat(boolean isRunnable, long cpuNanos) {
  private static final ThreadStat GONE = new ThreadStat(false, 0);
  private static final long NANOS_A_TICK = 10_000_000;
  private static final int USER_TIME = 11;
  private static final int SYSTEM_TIME = 12;

  public static ThreadStat ofCurrentThread() {
    return read("thread-self");
  }

  public static ThreadStat of(String threadId) {
    return read("self/task/" + threadId);
  }

  /** Gives the kernel's id of the calling thread. */
  public static String currentId() {
    String line = ProcFs.read("thread-self", "stat");
    return line.substring(0, Math.max(0, line.indexOf(' ')));
  }

  /** Says whether any thread of this process but the calling one has work to do. */
  public static boolean isAnyOtherRunnable() {
    String own = currentId();
    return Stream.of(requireNonNullElse(new File("/proc/self/task").list(), new String[0]))
        .anyMatch(id -> !id.equals(own) && of(id).isRunnable);
  }

  private static ThreadStat read(String folder) {
    String[] fields = ProcFs.statFields(folder);
    return fields.length <= SYSTEM_TIME
        ? GONE
        : new ThreadStat(
            fields[0].equals("R"),
            NANOS_A_TICK
                * (Long.parseLong(fields[USER_TIME]) + Long.parseLong(fields[SYSTEM_TIME])));
  }
}
