/** The X side: routes events to the subpackages, and has the state drawn. */
@NullMarked
package gar.display;

import org.jspecify.annotations.NullMarked;
