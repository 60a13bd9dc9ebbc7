/**
 * The core protocol: ids, requests, events and their wire format.
 *
 * <p>Records carry the names that xcb-proto gives their fields, so a test can compare each with its
 * XML.
 */
@NullMarked
package gar.x11.protocol;

import org.jspecify.annotations.NullMarked;
