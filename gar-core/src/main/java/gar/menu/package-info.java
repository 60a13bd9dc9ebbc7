/**
 * What the list, the switcher and the overview hold and show. It is pure, and {@code display.menu}
 * puts it on the screen.
 */
@NullMarked
package gar.menu;

import org.jspecify.annotations.NullMarked;
