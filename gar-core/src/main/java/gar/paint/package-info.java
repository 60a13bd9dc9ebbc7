/**
 * Draws title strips and text boxes with headless Java2D. Its first use takes a fifth of a second
 * and 13 MB, so all of it runs off the event loop, and none of it loads until something is to be
 * drawn.
 */
@org.jspecify.annotations.NullMarked
package gar.paint;
