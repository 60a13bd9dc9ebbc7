/** The desk as IPC clients and Lua see it: plain values for queries and events. */
@NullMarked
package gar.control;

import org.jspecify.annotations.NullMarked;
