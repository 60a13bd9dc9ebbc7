/** What dragging a float, a tile or a split does to the state. Pure. */
@org.jspecify.annotations.NullMarked
package gar.ops.drag;
