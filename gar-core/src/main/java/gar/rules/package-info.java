/** Matches windows, and decides when each rule of the config acts on a window. */
@NullMarked
package gar.rules;

import org.jspecify.annotations.NullMarked;
