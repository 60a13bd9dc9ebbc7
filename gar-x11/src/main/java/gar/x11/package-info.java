/**
 * A pipelined X11 client: as much of the protocol as gar and its tests use.
 *
 * <p>{@link gar.x11.Connection} buffers requests and answers each query with a {@link
 * gar.x11.Cookie}, so any number of queries cost one round trip. Records carry the names that
 * xcb-proto gives their fields, which lets a test compare every one with its XML.
 */
@NullMarked
package gar.x11;

import org.jspecify.annotations.NullMarked;
