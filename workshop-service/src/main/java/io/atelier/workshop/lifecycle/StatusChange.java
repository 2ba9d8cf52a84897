package io.atelier.workshop.lifecycle;

import io.atelier.workshop.core.room.Status;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Where a step of the lifecycle has led. {@code endedAt} is set for a completed workshop. */
record StatusChange(Status status, @Nullable Instant endedAt) {}
