/**
 * From a tree and an area to rectangles: the built-in layouts, gaps, frames and the work area.
 * Pure.
 */
@NullMarked
package gar.layout;

import org.jspecify.annotations.NullMarked;
