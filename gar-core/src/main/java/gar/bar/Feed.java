package gar.bar;

import gar.launch.WatchedPrograms;
import gar.os.TaskQueue;
import java.util.List;
import java.util.function.Consumer;

/**
 * What feeds one module, on a thread of its own. Every method but {@code run} is for any thread.
 */
public interface Feed {
  /**
   * What a feed works with.
   *
   * @param name its module's
   * @param output takes what the module is to show, on the feed's thread
   */
  record Context(
      String name, WatchedPrograms programs, TaskQueue loop, Consumer<List<BarBlock>> output) {}

  /** Feeds the module until the thread is interrupted. */
  void run() throws InterruptedException;

  /**
   * Goes on in the place of a new config's feed, if that needs no new start, and says whether it
   * does.
   */
  default boolean continueAs(Feed next) {
    return false;
  }

  /** Has the module read again now, and not only at its interval. */
  void refresh();

  default void setHidden(boolean hidden) {}

  default void click(I3barProtocol.Click click) {}

  /** Ends what the source has started. */
  default void close() {}
}
