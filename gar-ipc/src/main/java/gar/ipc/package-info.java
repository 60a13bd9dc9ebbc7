/** What both ends of a socket need: its path, JSON, and a client. */
@org.jspecify.annotations.NullMarked
package gar.ipc;
