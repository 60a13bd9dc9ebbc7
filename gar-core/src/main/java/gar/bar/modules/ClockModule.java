package gar.bar.modules;

import gar.api.CommandException;
import gar.api.ValueType;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.Feed;
import gar.bar.ModuleOptions;
import gar.bar.PolledFeed;
import gar.os.LocalClock;
import gar.os.Shell;
import gar.os.Strftime;
import gar.os.UserLocale;
import gar.os.WallTime;
import java.util.Optional;

/** The date and the time, by strftime, in the user's language. */
final class ClockModule implements BarModule {
  private static final String USUAL = "%a %d %b %H:%M";

  final long millis;
  private final String format;

  ClockModule(ModuleOptions options) {
    format = checked(options);
    millis = options.millis(showsSeconds(format) ? 1 : 60);
  }

  @Override
  public Optional<Feed> feed(Feed.Context context) {
    Shell shell = context.programs().shell();
    LocalClock clock = new LocalClock(shell::variable);
    return Optional.of(
        new PolledFeed(
            context,
            millis,
            true,
            () ->
                BarBlock.line(
                    Strftime.format(
                        format, clock.now(), UserLocale.of("LC_TIME", shell::variable)))));
  }

  @Override
  public String source() {
    return format;
  }

  private static String checked(ModuleOptions options) {
    String format = options.get("format", ValueType.text(1000), USUAL);
    try {
      Strftime.check(format);
      return format;
    } catch (CommandException wrong) {
      options.warn("format", "gar.bar.modules.datetime.format: " + wrong.reason());
      return USUAL;
    }
  }

  private static boolean showsSeconds(String format) {
    return format.chars().anyMatch(c -> "STXcrs".indexOf(c) >= 0)
        && !Strftime.format(format, WallTime.utc(0))
            .equals(Strftime.format(format, WallTime.utc(1)));
  }
}
