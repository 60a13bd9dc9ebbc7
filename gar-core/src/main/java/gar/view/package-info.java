/** The state as IPC clients and Lua see it: the records of replies and events. Pure. */
@NullMarked
package gar.view;

import org.jspecify.annotations.NullMarked;
