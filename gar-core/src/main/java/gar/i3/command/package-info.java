/** Parses i3's commands and criteria, and turns each command into calls of gar's own. */
@NullMarked
package gar.i3.command;

import org.jspecify.annotations.NullMarked;
