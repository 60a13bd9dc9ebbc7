/**
 * Puts the list, the switcher and the overview on the screen, and hands them the keys and the
 * pointer.
 */
@NullMarked
package gar.display.menu;

import org.jspecify.annotations.NullMarked;
