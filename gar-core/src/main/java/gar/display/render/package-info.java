/**
 * Compares each {@link gar.scene.Scene} with the last, and sends the difference. Nothing else moves
 * a window.
 */
@NullMarked
package gar.display.render;

import org.jspecify.annotations.NullMarked;
