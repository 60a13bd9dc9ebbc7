/** The requests and events of the protocol extensions that gar and its tests use. */
@NullMarked
package gar.x11.extension;

import org.jspecify.annotations.NullMarked;
