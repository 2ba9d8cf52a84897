package io.atelier.workshop.team;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.room.Participant;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "teams")
public class Team {
  static final Comparator<Team> SMALLEST_FIRST =
      Comparator.<Team>comparingInt(team -> team.memberCount).thenComparingInt(team -> team.number);

  @Id UUID id;
  UUID workshopId;
  int number;
  String name;
  String nameKey;
  @Nullable String callUrl;

  /** The seated members. */
  int memberCount;

  /** The count as of the latest event, which is what a snapshot must show. */
  int toldCount;

  /** Whether someone has come or gone since that event. */
  boolean untold;

  public UUID id() {
    return id;
  }

  public String name() {
    return name;
  }

  void rename(String newName) {
    name = newName;
    nameKey = Participant.keyOf(newName);
  }

  Audience audience() {
    return Audience.ofTeam(id).and(Role.STAFF);
  }

  String editVersion() {
    return EditVersion.of(name, callUrl);
  }

  TeamView view() {
    return new TeamView(id, number, name, callUrl, toldCount, editVersion());
  }

  /** The view for an event that brings the count up to date. */
  TeamView publishCount() {
    toldCount = memberCount;
    untold = false;
    return view();
  }
}
