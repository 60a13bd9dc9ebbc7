/**
 * The sockets: a server on a thread of its own, the three protocols that it speaks, and a client.
 *
 * <p>{@link gar.ipc.Server} moves bytes for each {@link gar.ipc.Peer}. A {@link
 * gar.ipc.Conversation} turns them into requests for the {@link gar.ipc.Service}, one at a time, so
 * replies keep their order and no client can queue more than one piece of work.
 */
@NullMarked
package gar.ipc;

import org.jspecify.annotations.NullMarked;
