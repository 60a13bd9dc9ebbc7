/** The state in the terms of i3's IPC: its commands, tree, replies and events. */
@org.jspecify.annotations.NullMarked
package gar.i3;
