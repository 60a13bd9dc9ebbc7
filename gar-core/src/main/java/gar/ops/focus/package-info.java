/** Decides which window has the focus, and which container is selected. Pure. */
@NullMarked
package gar.ops.focus;

import org.jspecify.annotations.NullMarked;
