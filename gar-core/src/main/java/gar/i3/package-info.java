/** The state in the terms of i3's IPC: its commands, tree, replies and events. */
@NullMarked
package gar.i3;

import org.jspecify.annotations.NullMarked;
