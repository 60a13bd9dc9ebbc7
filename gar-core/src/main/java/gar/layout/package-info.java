/**
 * From a tree and an area to rectangles: the built-in layouts, gaps, frames and the work area.
 * Pure.
 */
@org.jspecify.annotations.NullMarked
package gar.layout;
