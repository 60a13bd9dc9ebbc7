package gar.bar;

import gar.config.BarModule;

/**
 * What feeds one module, on a thread of its own. Every method but {@code run} is for any thread.
 */
interface ModuleSource {
  /** Feeds the module until the thread is interrupted. */
  void run() throws InterruptedException;

  /** Goes on for a module of a new config, if that needs no new start, and says whether it does. */
  boolean continueAs(BarModule module);

  /** Has the module read again now, and not only at its interval. */
  void refresh();

  default void setHidden(boolean hidden) {}

  default void click(I3barProtocol.Click click) {}

  /** Ends what the source has started. */
  default void close() {}
}
