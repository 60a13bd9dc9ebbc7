/** The layout {@code master_stack}. */
@NullMarked
package gar.layout.masterstack;

import org.jspecify.annotations.NullMarked;
