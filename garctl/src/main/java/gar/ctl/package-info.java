/** garctl in Java, for when its native front is not built or finds no gar to ask. */
@NullMarked
package gar.ctl;

import org.jspecify.annotations.NullMarked;
