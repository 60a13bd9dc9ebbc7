/** Applications' windows: managing, framing, focusing and closing them, and their properties. */
@org.jspecify.annotations.NullMarked
package gar.display.client;
