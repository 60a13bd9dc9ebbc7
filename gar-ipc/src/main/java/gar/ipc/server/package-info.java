/**
 * The IPC server, on a thread of its own, and the three protocols that it speaks.
 *
 * <p>{@link gar.ipc.server.Server} moves bytes for each {@link gar.ipc.server.ClientConnection}. A
 * {@link gar.ipc.server.Protocol} turns them into requests for the {@link gar.ipc.server.Service},
 * one at a time, so replies keep their order and no client can queue more than one piece of work.
 */
@org.jspecify.annotations.NullMarked
package gar.ipc.server;
