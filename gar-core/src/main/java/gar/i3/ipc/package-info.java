/** Prints a state as i3's tree, replies and events. */
@NullMarked
package gar.i3.ipc;

import org.jspecify.annotations.NullMarked;
