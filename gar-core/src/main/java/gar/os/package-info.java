/** gar's process and its surroundings: the log, timers, threads, folders, the shell and /proc. */
@org.jspecify.annotations.NullMarked
package gar.os;
