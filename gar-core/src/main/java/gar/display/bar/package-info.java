/** gar's bars on the screen: their clicks, and the system tray. */
@NullMarked
package gar.display.bar;

import org.jspecify.annotations.NullMarked;
