package io.atelier.realtime.hub;

import io.atelier.protocol.Viewer;

/**
 * The result of a successful admission: who the socket is, and where in the log it starts.
 *
 * @param head the workshop's newest {@code seq} when it was given
 * @param cursor the {@code seq} that the client stands at once it has the first frame
 * @param firstFrame {@code snapshot}, {@code partial_snapshot} or {@code resumed}
 * @param lean whether the client asked for lean snapshots
 * @param lease whoever drops the ticket without writing its frame must release this
 */
public record Ticket(
    Viewer viewer,
    long head,
    long cursor,
    FirstFrame firstFrame,
    boolean lean,
    SnapshotBudget.Lease lease) {}
