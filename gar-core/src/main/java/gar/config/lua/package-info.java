/** The {@code gar} table, which builds a {@link gar.config.Config} as a Lua file runs. */
@NullMarked
package gar.config.lua;

import org.jspecify.annotations.NullMarked;
