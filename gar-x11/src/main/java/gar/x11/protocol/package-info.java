/**
 * The core protocol: ids, requests, events and their wire format.
 *
 * <p>Records carry the names that xcb-proto gives their fields, so a test can compare each with its
 * XML.
 */
@org.jspecify.annotations.NullMarked
package gar.x11.protocol;
