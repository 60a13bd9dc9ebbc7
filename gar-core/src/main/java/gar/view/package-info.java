/** The state as IPC clients and Lua see it: the records of replies and events. Pure. */
@org.jspecify.annotations.NullMarked
package gar.view;
