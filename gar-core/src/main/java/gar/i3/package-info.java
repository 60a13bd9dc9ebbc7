/** The desk in the dialect of i3's IPC: its trees, its events and its common commands. */
@NullMarked
package gar.i3;

import org.jspecify.annotations.NullMarked;
