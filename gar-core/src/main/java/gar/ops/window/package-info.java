/**
 * Follows a window's life: where it opens, its states and marks, and what it leaves when it closes.
 * Pure.
 */
@NullMarked
package gar.ops.window;

import org.jspecify.annotations.NullMarked;
