package io.atelier.workshop.exercise;

import jakarta.persistence.Embeddable;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The people on the board by status, which adds up to all of them, and how many have submitted. */
@Embeddable
@Schema(name = "ExerciseCounts")
public record Counts(int done, int stuck, int working, int silent, int submitted) {}
