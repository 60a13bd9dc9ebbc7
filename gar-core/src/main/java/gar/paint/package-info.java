/** Draws widgets and reads image files, with cairo, Pango and gdk-pixbuf through JNA. */
@NullMarked
package gar.paint;

import org.jspecify.annotations.NullMarked;
