/** What dragging a float, a tile or a split does to the state. Pure. */
@NullMarked
package gar.ops.drag;

import org.jspecify.annotations.NullMarked;
