/** The requests and events of the protocol extensions that gar and its tests use. */
@org.jspecify.annotations.NullMarked
package gar.x11.extension;
