/** The {@code gar} table, which builds a {@link gar.config.Config} as a Lua file runs. */
@org.jspecify.annotations.NullMarked
package gar.config.lua;
