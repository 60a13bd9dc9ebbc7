/** The wiring, the event loop, and gar's life from start to end. Begin at {@code Main}. */
@NullMarked
package gar.app;

import org.jspecify.annotations.NullMarked;
