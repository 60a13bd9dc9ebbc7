/**
 * The one way to change the state: {@link gar.command.Store}, and the commands and actions that it
 * takes.
 */
@org.jspecify.annotations.NullMarked
package gar.command;
