/**
 * The default layout, which splits each tile across its longer side. The other layouts build on its
 * tree.
 */
@NullMarked
package gar.layout.bsp;

import org.jspecify.annotations.NullMarked;
