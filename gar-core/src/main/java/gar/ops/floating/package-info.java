/** Floats windows and containers, places them, and keeps them in scratchpads. Pure. */
@NullMarked
package gar.ops.floating;

import org.jspecify.annotations.NullMarked;
