/** A config as a value: settings, bindings, rules, handlers and autostart. It knows no Lua. */
@org.jspecify.annotations.NullMarked
package gar.config;
