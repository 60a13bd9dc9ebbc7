/**
 * Starts programs: those of the user through {@link gar.launch.ProgramSpawner}, and those that gar
 * runs for itself through {@link gar.launch.WatchedPrograms}.
 */
@org.jspecify.annotations.NullMarked
package gar.launch;
