package gar.bar.modules;

import gar.bar.BarModule;
import gar.bar.CommandFeed;
import gar.bar.Feed;
import java.util.Optional;

/**
 * What a command prints.
 *
 * @param millis the pause after a script has ended; zero for a status command, which runs on and
 *     may speak i3bar's protocol
 */
public record CommandModule(String source, long millis) implements BarModule {
  @Override
  public Optional<Feed> feed(Feed.Context context) {
    return source.isEmpty()
        ? Optional.empty()
        : Optional.of(new CommandFeed(context, source, millis));
  }
}
