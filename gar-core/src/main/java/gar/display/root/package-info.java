/**
 * What belongs to the screen as a whole: the manager selection, outputs, root properties, server
 * time and cursors.
 */
@NullMarked
package gar.display.root;

import org.jspecify.annotations.NullMarked;
