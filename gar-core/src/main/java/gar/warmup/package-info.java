/**
 * Runs the everyday actions against a fake X server, so that the JVM has loaded and compiled them
 * before the user needs them.
 */
@org.jspecify.annotations.NullMarked
package gar.warmup;
