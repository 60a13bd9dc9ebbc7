/** What both ends of a socket need: its path, JSON, and a client. */
@NullMarked
package gar.ipc;

import org.jspecify.annotations.NullMarked;
