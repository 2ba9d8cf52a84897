/**
 * What staff learn of a workshop afterwards. Each feature supplies its figures as a {@link
 * io.atelier.workshop.report.ReportPart}.
 */
@NullMarked
package io.atelier.workshop.report;

import org.jspecify.annotations.NullMarked;
