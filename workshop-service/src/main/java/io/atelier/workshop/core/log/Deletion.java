package io.atelier.workshop.core.log;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Text to take out of the log.
 *
 * @param subjectId what the events that hold it are about
 * @param beforeSeq events from this one on are newer than the deletion, and stay whole
 * @param itemId the one item of a list that is deleted, or null for all the text
 */
public record Deletion(UUID subjectId, long beforeSeq, @Nullable UUID itemId) {}
