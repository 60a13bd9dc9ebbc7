/** The command line of {@code gar}, and the tasks that need no display. */
@org.jspecify.annotations.NullMarked
package gar.app.cli;
