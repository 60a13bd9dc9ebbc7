/** Applications' windows: managing, framing, focusing and closing them, and their properties. */
@NullMarked
package gar.display.client;

import org.jspecify.annotations.NullMarked;
