package gar.x11;

import gar.x11.protocol.Event;

/**
 * An event as it arrived.
 *
 * @param sequence the last of this connection's requests that the server had begun by then
 * @param synthetic whether another client sent it
 */
public record EventEnvelope(Event event, long sequence, boolean synthetic) {}
