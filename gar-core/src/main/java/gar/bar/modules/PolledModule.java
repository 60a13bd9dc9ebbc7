package gar.bar.modules;

import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.Feed;
import gar.bar.ModuleOptions;
import gar.bar.PolledFeed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A module that reads figures from the kernel at an interval, and shows them in a format. */
abstract class PolledModule implements BarModule {
  static final String SPACE_PLACEHOLDERS = "{percent} {used} {free} {total}";
  private static final double GIB = 1L << 30;

  final Format format;
  private final long millis;

  PolledModule(
      ModuleOptions options, String usualFormat, String placeholders, double usualSeconds) {
    format = Format.read(options, usualFormat, placeholders);
    millis = options.millis(usualSeconds);
  }

  /**
   * Gives the placeholders' values, or none if there is nothing to show. The {@code root} is the
   * folder that has {@code proc} and {@code sys}. For one thread.
   */
  abstract Map<String, String> read(Path root, Feed.Context context) throws IOException;

  /** Says whether the figures must be right at once after a suspend. */
  boolean followsWallClock() {
    return false;
  }

  @Override
  public final Optional<Feed> feed(Feed.Context context) {
    return Optional.of(
        new PolledFeed(context, millis, followsWallClock(), () -> reading(Path.of("/"), context)));
  }

  @Override
  public final String source() {
    return format.text();
  }

  /** A reading that fails shows nothing, and the next one tries again. */
  final List<BarBlock> reading(Path root, Feed.Context context) {
    try {
      return format.blocks(read(root, context));
    } catch (IOException
        | UncheckedIOException
        | IllegalArgumentException
        | IndexOutOfBoundsException unreadable) {
      return List.of();
    }
  }

  /** Gives the values of the {@link #SPACE_PLACEHOLDERS}, from bytes. */
  static Map<String, String> space(double used, double free, double total) {
    return Map.of(
        "percent",
        percent(used, used + free),
        "used",
        gibibytes(used),
        "free",
        gibibytes(free),
        "total",
        gibibytes(total));
  }

  static String percent(double part, double whole) {
    return "" + (whole == 0 ? 0 : Math.round(100 * part / whole));
  }

  private static String gibibytes(double bytes) {
    return Math.round(10 * bytes / GIB) / 10.0 + " GiB";
  }
}
