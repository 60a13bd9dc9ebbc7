/** Rectangles, points and sizes, in pixels. Pure. */
@NullMarked
package gar.geometry;

import org.jspecify.annotations.NullMarked;
