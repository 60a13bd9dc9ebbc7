/**
 * X in and X out.
 *
 * <p>In: {@link gar.display.Display} hands each event to {@code Lifecycle}, {@code Messages},
 * {@code Keyboard} or {@code Pointer}, which change the desk. Out: {@code Renderer} compares each
 * {@link gar.layout.Scene} with the last and sends the difference. Nothing else moves a window.
 */
@NullMarked
package gar.display;

import org.jspecify.annotations.NullMarked;
