/** The layout {@code manual}, which places windows as i3 does. */
@NullMarked
package gar.layout.manual;

import org.jspecify.annotations.NullMarked;
