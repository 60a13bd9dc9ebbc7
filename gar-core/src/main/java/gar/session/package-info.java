/** Starts, restarts and ends the JVM, together with the supervisor. */
@NullMarked
package gar.session;

import org.jspecify.annotations.NullMarked;
