/** The layout {@code grid}. */
@NullMarked
package gar.layout.grid;

import org.jspecify.annotations.NullMarked;
