/** The wiring, the event loop, and gar's life from start to end. Begin at {@code Main}. */
@org.jspecify.annotations.NullMarked
package gar.app;
