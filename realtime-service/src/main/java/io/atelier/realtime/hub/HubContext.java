package io.atelier.realtime.hub;

import java.util.function.LongSupplier;

/**
 * What all the hubs of a node share.
 *
 * @param control the loop that owns them
 * @param bufferBytes how much one hub may keep for now of its newest events, and again of its
 *     snapshots' parts
 * @param writeBytes the most that is written to a socket at once, unless one event is larger
 * @param shardSize the most subscribers in a shard, and so about the most writes between two reads
 */
public record HubContext(
    LoopExecutor control,
    WorkshopApi workshops,
    JointCommitQueue commands,
    HubMeters meters,
    Background background,
    SnapshotBudget snapshots,
    LongSupplier bufferBytes,
    int writeBytes,
    int shardSize) {}
