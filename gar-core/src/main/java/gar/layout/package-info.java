/**
 * Geometry: from a {@link gar.model.State} to the {@link gar.layout.Scene} that the screen should
 * show. The package is pure.
 */
@NullMarked
package gar.layout;

import org.jspecify.annotations.NullMarked;
