package gar.os;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The local time, by the rules of libc: {@code TZ}, or else {@code /etc/localtime}. Java's own
 * default zone is read once, knows no POSIX rule, and takes "UTC+3" for the opposite of what it
 * means. For one thread.
 */
public final class LocalClock {
  private static final int DAY = 24 * 3600;

  private final Function<String, @Nullable String> environment;
  private final Path systemZone;
  private String source = "";
  private LongFunction<WallTime.Zone> zones = second -> WallTime.Zone.UTC;

  public LocalClock(Function<String, @Nullable String> environment) {
    this(environment, Path.of("/etc/localtime"));
  }

  LocalClock(Function<String, @Nullable String> environment, Path systemZone) {
    this.environment = environment;
    this.systemZone = systemZone;
  }

  public WallTime now() {
    return at(System.currentTimeMillis() / 1000);
  }

  public WallTime at(long epochSecond) {
    followTheSystem();
    return new WallTime(epochSecond, zones.apply(epochSecond));
  }

  /** Finds the moment at which the clocks show a time. Of two such moments, it is the earlier. */
  public long epochSecondOf(LocalDateTime shown) {
    followTheSystem();
    long asUtc = shown.toEpochSecond(ZoneOffset.UTC);
    int before = zones.apply(asUtc - DAY).offset();
    int after = zones.apply(asUtc + DAY).offset();
    boolean isAfter =
        zones.apply(asUtc - before).offset() != before
            && zones.apply(asUtc - after).offset() == after;
    return asUtc - (isAfter ? after : before);
  }

  /** Reads the zone again if the variable or the file has changed since the last time. */
  private void followTheSystem() {
    String variable = environment.apply("TZ");
    String name =
        variable == null
            ? systemZone.toString()
            : variable.substring(variable.startsWith(":") ? 1 : 0);
    Path file =
        Path.of(requireNonNullElse(environment.apply("TZDIR"), "/usr/share/zoneinfo"))
            .resolve(name);
    String now = name + " " + versionOf(file);
    if (!now.equals(source)) {
      source = now;
      zones = read(file, name);
    }
  }

  private static String versionOf(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return found.fileKey()
          + " "
          + found.size()
          + " "
          + found.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    } catch (IOException none) {
      return "";
    }
  }

  /** A name that is neither a file nor a rule means UTC. */
  private static LongFunction<WallTime.Zone> read(Path file, String name) {
    Optional<ZoneFile> known;
    try {
      known = ZoneFile.parse(AtomicFile.read(file));
    } catch (CommandException unreadable) {
      known = Optional.empty();
    }
    if (known.isPresent()) {
      return known.get()::at;
    }
    Optional<PosixZone> rule = PosixZone.parse(name);
    return rule.isPresent() ? rule.get()::at : second -> WallTime.Zone.UTC;
  }
}
