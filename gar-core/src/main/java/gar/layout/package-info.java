/**
 * The {@link gar.layout.Layout} interface, and what it takes and gives. Each layout has a package
 * below this one. Pure.
 */
@NullMarked
package gar.layout;

import org.jspecify.annotations.NullMarked;
