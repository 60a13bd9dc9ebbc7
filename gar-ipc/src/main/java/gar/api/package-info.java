/**
 * Every command, setting and event, declared once with its types, default and help.
 *
 * <p>Lua, the sockets, garctl, completions, editor stubs and the manual all read these
 * declarations. They exchange <em>plain values</em>: null, booleans, numbers, strings, lists and
 * maps, as in JSON. The package is pure.
 */
@org.jspecify.annotations.NullMarked
package gar.api;
