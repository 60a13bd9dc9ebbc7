/** The list of the layouts that gar has. */
@NullMarked
package gar.layout.registry;

import org.jspecify.annotations.NullMarked;
