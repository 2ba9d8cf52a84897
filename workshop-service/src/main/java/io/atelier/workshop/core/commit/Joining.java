package io.atelier.workshop.core.commit;

import java.util.UUID;

/**
 * A CDI event, fired before a user without a seat is given one. An observer changes nothing, and
 * may throw a {@link Refusal}.
 */
public record Joining(Commit commit, UUID userId) {}
