/** A Lua 5.2 runtime that cannot hang or exhaust its host, on LuaJ. It knows nothing of windows. */
@org.jspecify.annotations.NullMarked
package gar.lua;
