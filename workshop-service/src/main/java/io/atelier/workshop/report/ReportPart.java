package io.atelier.workshop.report;

import java.util.UUID;

/**
 * One member of the report. A feature adds one as a bean, and names it with {@link ReportMember}.
 * Every time span in it is in whole seconds, and null where there is nothing to measure.
 *
 * @param <T> a record whose {@code @Schema} has a name, or a list of such records
 */
public interface ReportPart<T> {
  /** Runs for staff, in a transaction that sees all parts at one moment. */
  T of(UUID workshopId);
}
