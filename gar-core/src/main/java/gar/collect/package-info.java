/** Helpers for lists that never change. */
@NullMarked
package gar.collect;

import org.jspecify.annotations.NullMarked;
