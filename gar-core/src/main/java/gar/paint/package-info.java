/**
 * Draws title bars and panels with headless Java2D. Its first use takes a fifth of a second and 13
 * MB, so all of it runs off the event loop, and none of it loads until something is to be drawn.
 */
@NullMarked
package gar.paint;

import org.jspecify.annotations.NullMarked;
