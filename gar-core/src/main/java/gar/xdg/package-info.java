/**
 * Reads the files that freedesktop.org specifies: desktop entries and icon themes. It waits for the
 * disk, and so is not for the event loop.
 */
@NullMarked
package gar.xdg;

import org.jspecify.annotations.NullMarked;
