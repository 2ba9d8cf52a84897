package io.atelier.workshop.presence;

import io.atelier.protocol.internal.NodeReport;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Workshops;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which people each realtime node has. Each method needs a running transaction. Leases run on the
 * database's clock, the one that all replicas share.
 */
@Singleton
final class NodeVisits {
  /** Reports come about once a second from each node, so they can take turns. */
  private static final String TAKE_TURN = "select pg_advisory_xact_lock(hashtext('presence'))";

  private final Sql sql;
  private final Attendance attendance;
  private final Workshops workshops;

  NodeVisits(Sql sql, Attendance attendance, Workshops workshops) {
    this.sql = sql;
    this.attendance = attendance;
    this.workshops = workshops;
  }

  private record Silent(String nodeId, Instant lastHeard) {}

  /** Returns false where a complete report is needed. */
  boolean accept(NodeReport report) {
    sql.update(TAKE_TURN);
    Optional<Long> known =
        sql.first(
            "select report_number from realtime_nodes where id = ?",
            row -> row.getLong(1),
            report.nodeId());
    if (known.isPresent() && report.number() <= known.get()) {
      return true;
    }
    if (!report.complete() && !known.equals(Optional.of(report.number() - 1))) {
      return false;
    }
    Instant now = renewLease(report);
    List<NodeReport.Visit> departed = new ArrayList<>(report.departed());
    if (report.complete()) {
      Set<NodeReport.Visit> present = Set.copyOf(report.arrived());
      visitsOn(report.nodeId()).stream().filter(v -> !present.contains(v)).forEach(departed::add);
    }
    move(report.nodeId(), report.arrived(), departed, now);
    return true;
  }

  /** The people of a dead node left when it was last heard from, unless they are on another. */
  void forgetSilentNodes() {
    sql.update(TAKE_TURN);
    for (Silent node :
        sql.list(
            "select id, reported_at from realtime_nodes where expires_at < now()",
            row -> new Silent(row.getString("id"), Sql.instant(row, "reported_at")))) {
      move(node.nodeId(), List.of(), visitsOn(node.nodeId()), node.lastHeard());
      sql.update("delete from realtime_nodes where id = ?", node.nodeId());
    }
  }

  private Instant renewLease(NodeReport report) {
    return sql.first(
            """
            insert into realtime_nodes (id, report_number, connections, reported_at, expires_at)
            values (?, ?, ?, now(), now() + make_interval(secs => ?))
            on conflict (id) do update set
              report_number = excluded.report_number, connections = excluded.connections,
              reported_at = excluded.reported_at, expires_at = excluded.expires_at
            returning reported_at
            """,
            row -> Sql.instant(row, "reported_at"),
            report.nodeId(),
            report.number(),
            report.connections(),
            (report.last() ? NodeReport.LINGER : NodeReport.LEASE).toSeconds())
        .orElseThrow();
  }

  private List<NodeReport.Visit> visitsOn(String nodeId) {
    return sql.list(
        "select workshop_id, user_id from visits where node_id = ?", VisitArrays::read, nodeId);
  }

  private void move(
      String nodeId, List<NodeReport.Visit> arrived, List<NodeReport.Visit> departed, Instant at) {
    VisitArrays all = new VisitArrays(Stream.concat(arrived.stream(), departed.stream()).toList());
    if (all.isEmpty()) {
      return;
    }
    // Before any other lock, so that deleting a workshop waits for this instead of crossing it.
    workshops.holdAgainstDeletion(all.workshopIds());
    VisitArrays going = new VisitArrays(departed);
    sql.update(
        """
        delete from visits v using unnest(?, ?) as p (workshop_id, user_id)
        where (v.workshop_id, v.user_id, v.node_id) = (p.workshop_id, p.user_id, ?)
        """,
        going.workshopIds(),
        going.userIds(),
        nodeId);
    VisitArrays coming = new VisitArrays(arrived);
    sql.update(
        """
        insert into visits (workshop_id, user_id, node_id)
        select p.workshop_id, p.user_id, ? from unnest(?, ?) as p (workshop_id, user_id)
        join %s w on w.id = p.workshop_id
        on conflict do nothing
        """
            .formatted(Workshops.VIEW),
        nodeId,
        coming.workshopIds(),
        coming.userIds());
    attendance.reconcile(all, at);
  }
}
