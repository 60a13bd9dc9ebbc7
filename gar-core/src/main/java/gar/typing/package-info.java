/** Turns the symbols of keys into text, with libxkbcommon. */
@NullMarked
package gar.typing;

import org.jspecify.annotations.NullMarked;
