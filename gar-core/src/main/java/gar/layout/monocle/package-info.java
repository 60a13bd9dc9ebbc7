/** The layout {@code monocle}. */
@NullMarked
package gar.layout.monocle;

import org.jspecify.annotations.NullMarked;
