/**
 * What belongs to the screen as a whole: the manager selection, outputs, root properties, server
 * time and cursors.
 */
@org.jspecify.annotations.NullMarked
package gar.display.root;
