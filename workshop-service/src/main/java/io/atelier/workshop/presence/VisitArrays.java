package io.atelier.workshop.presence;

import io.atelier.protocol.internal.NodeReport;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** People in workshops, as the two parallel arrays that {@code unnest} takes. */
final class VisitArrays {
  private final List<NodeReport.Visit> visits;

  VisitArrays(Collection<NodeReport.Visit> visits) {
    this.visits = visits.stream().distinct().toList();
  }

  static NodeReport.Visit read(ResultSet row) throws SQLException {
    return new NodeReport.Visit(row.getString("workshop_id"), row.getString("user_id"));
  }

  boolean isEmpty() {
    return visits.isEmpty();
  }

  UUID[] workshopIds() {
    return visits.stream().map(visit -> UUID.fromString(visit.workshopId())).toArray(UUID[]::new);
  }

  UUID[] userIds() {
    return visits.stream().map(visit -> UUID.fromString(visit.userId())).toArray(UUID[]::new);
  }
}
