/** What every impure part needs from the process around it: the log, timers, threads, folders. */
@NullMarked
package gar.host;

import org.jspecify.annotations.NullMarked;
