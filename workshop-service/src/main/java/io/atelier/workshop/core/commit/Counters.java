package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/**
 * Stores the columns of workshops and participants that nearly every command changes: the head, the
 * rate limit and the quotas. One statement does so for a whole transaction, and writes each row
 * once.
 */
@Singleton
final class Counters {
  private final Sql sql;

  Counters(Sql sql) {
    this.sql = sql;
  }

  record OfWorkshop(
      UUID id,
      long headSeq,
      long attendeeBytes,
      long staffBytes,
      Instant attendeeFanOutPaidUntil,
      Instant staffFanOutPaidUntil) {
    static OfWorkshop of(Workshop row) {
      return new OfWorkshop(
          row.id,
          row.headSeq,
          row.attendeeBytes,
          row.staffBytes,
          row.attendeeFanOutPaidUntil,
          row.staffFanOutPaidUntil);
    }
  }

  record OfParticipant(
      UUID id, Instant commandsPaidUntil, long storedBytes, Instant fanOutPaidUntil) {
    static OfParticipant of(Participant row) {
      return new OfParticipant(row.id, row.commandsPaidUntil, row.storedBytes, row.fanOutPaidUntil);
    }
  }

  void store(List<Commit> commits) {
    List<OfWorkshop> rooms =
        commits.stream().flatMap(commit -> commit.changedWorkshopCounters().stream()).toList();
    List<OfParticipant> people =
        commits.stream().flatMap(commit -> commit.changedParticipantCounters().stream()).toList();
    if (rooms.isEmpty() && people.isEmpty()) {
      return;
    }
    UUID[] participantIds = people.stream().map(OfParticipant::id).toArray(UUID[]::new);
    UUID[] workshopIds = rooms.stream().map(OfWorkshop::id).toArray(UUID[]::new);
    // The conditions with "any" let a hash join read by the primary key, and not the whole table.
    sql.update(
        """
        with people as (
          update participants p
          set commands_paid_until = n.commands, stored_bytes = n.bytes, fan_out_paid_until = n.fan_out
          from unnest(?, ?::timestamptz[], ?, ?::timestamptz[]) as n (id, commands, bytes, fan_out)
          where p.id = n.id and p.id = any(?))
        update workshops w
        set head_seq = n.head, attendee_bytes = n.attendee_bytes, staff_bytes = n.staff_bytes,
          attendee_fan_out_paid_until = n.attendee_fan_out, staff_fan_out_paid_until = n.staff_fan_out
        from unnest(?, ?, ?, ?, ?::timestamptz[], ?::timestamptz[])
          as n (id, head, attendee_bytes, staff_bytes, attendee_fan_out, staff_fan_out)
        where w.id = n.id and w.id = any(?)
        """,
        participantIds,
        times(people, OfParticipant::commandsPaidUntil),
        people.stream().mapToLong(OfParticipant::storedBytes).toArray(),
        times(people, OfParticipant::fanOutPaidUntil),
        participantIds,
        workshopIds,
        rooms.stream().mapToLong(OfWorkshop::headSeq).toArray(),
        rooms.stream().mapToLong(OfWorkshop::attendeeBytes).toArray(),
        rooms.stream().mapToLong(OfWorkshop::staffBytes).toArray(),
        times(rooms, OfWorkshop::attendeeFanOutPaidUntil),
        times(rooms, OfWorkshop::staffFanOutPaidUntil),
        workshopIds);
  }

  private static <T> String[] times(List<T> rows, Function<T, Instant> column) {
    return rows.stream().map(column).map(Instant::toString).toArray(String[]::new);
  }
}
