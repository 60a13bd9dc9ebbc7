/**
 * A pipelined connection to an X server.
 *
 * <p>{@link gar.x11.Connection} buffers requests and answers each query with a {@link
 * gar.x11.Cookie}, so any number of queries cost one round trip.
 */
@org.jspecify.annotations.NullMarked
package gar.x11;
