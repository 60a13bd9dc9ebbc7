/** The layout {@code scrolling}: an endless strip of columns, of which the monitor shows a part. */
@NullMarked
package gar.layout.scrolling;

import org.jspecify.annotations.NullMarked;
