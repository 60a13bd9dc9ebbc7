/** Atoms, and the typed property values of ICCCM and EWMH. */
@org.jspecify.annotations.NullMarked
package gar.x11.hints;
