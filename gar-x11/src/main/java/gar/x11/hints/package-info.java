/** Atoms, and the typed property values of ICCCM and EWMH. */
@NullMarked
package gar.x11.hints;

import org.jspecify.annotations.NullMarked;
