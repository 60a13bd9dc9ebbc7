/** gar's process and its surroundings: the log, timers, threads, folders, the shell and /proc. */
@NullMarked
package gar.os;

import org.jspecify.annotations.NullMarked;
