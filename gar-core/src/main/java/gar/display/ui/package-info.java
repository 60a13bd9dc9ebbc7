/** gar's own windows: title strips, popups and outlines. */
@NullMarked
package gar.display.ui;

import org.jspecify.annotations.NullMarked;
