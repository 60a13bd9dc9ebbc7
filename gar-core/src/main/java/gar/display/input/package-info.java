/** The keyboard and the pointer: grabs, bindings, clicks and drags. */
@NullMarked
package gar.display.input;

import org.jspecify.annotations.NullMarked;
