package io.atelier.workshop.message;

import io.atelier.workshop.core.commit.Commit;
import java.util.UUID;

/** A CDI event, for features that hold more about a message. An observer must not refuse. */
public record MessageDeleted(Commit commit, UUID messageId) {}
