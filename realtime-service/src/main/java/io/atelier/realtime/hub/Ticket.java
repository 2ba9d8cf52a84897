package io.atelier.realtime.hub;

import io.atelier.protocol.Viewer;
import java.util.function.Supplier;

/**
 * The result of a successful admission: who the socket is, and where in the log it starts.
 *
 * @param head the workshop's newest {@code seq} when it was given
 * @param cursor the {@code seq} that the client stands at once it has the first frame
 * @param firstFrame {@code snapshot} or {@code resumed}, put together only when it is written
 */
public record Ticket(Viewer viewer, long head, long cursor, Supplier<String> firstFrame) {}
