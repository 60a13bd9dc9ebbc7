/** Reads i3's config files, and prints them as Lua. */
@NullMarked
package gar.i3.config;

import org.jspecify.annotations.NullMarked;
