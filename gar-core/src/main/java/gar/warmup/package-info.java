/**
 * Runs the everyday actions against a fake X server, so that the JVM has loaded and compiled them
 * before the user needs them.
 */
@NullMarked
package gar.warmup;

import org.jspecify.annotations.NullMarked;
