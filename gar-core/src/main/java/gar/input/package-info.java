/** Bindings: what the config makes, and the display listens for. */
@NullMarked
package gar.input;

import org.jspecify.annotations.NullMarked;
