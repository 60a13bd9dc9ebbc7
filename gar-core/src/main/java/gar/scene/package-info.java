/** What the screen should be in a state: geometry, title strips and stacking. Pure. */
@NullMarked
package gar.scene;

import org.jspecify.annotations.NullMarked;
