/** The layouts that a config adds with {@code gar.add_layout}. */
@NullMarked
package gar.layout.custom;

import org.jspecify.annotations.NullMarked;
