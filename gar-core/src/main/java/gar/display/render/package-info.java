/**
 * Compares each {@link gar.scene.Scene} with the last, and sends the difference. Nothing else moves
 * a window.
 */
@org.jspecify.annotations.NullMarked
package gar.display.render;
