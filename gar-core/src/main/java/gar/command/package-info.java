/**
 * The one way to change the state: {@link gar.command.Store}, and the commands and actions that it
 * takes.
 */
@NullMarked
package gar.command;

import org.jspecify.annotations.NullMarked;
