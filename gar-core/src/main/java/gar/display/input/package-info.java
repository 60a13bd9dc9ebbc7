/** The keyboard and the pointer: grabs, bindings, clicks and drags. */
@org.jspecify.annotations.NullMarked
package gar.display.input;
