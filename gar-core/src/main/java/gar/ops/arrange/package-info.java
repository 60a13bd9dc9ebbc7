/** Moves, swaps, groups and resizes windows and containers. Pure. */
@NullMarked
package gar.ops.arrange;

import org.jspecify.annotations.NullMarked;
