/** gar's own windows: title strips, popups and outlines. */
@org.jspecify.annotations.NullMarked
package gar.display.ui;
