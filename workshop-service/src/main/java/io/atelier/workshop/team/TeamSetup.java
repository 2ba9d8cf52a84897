package io.atelier.workshop.team;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.input.EditVersion;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What holds for all of a workshop's teams. Until it has a row, the fields' defaults do. */
@Entity
@Table(name = "team_setups")
public class TeamSetup {
  @Id UUID workshopId;

  @Enumerated(EnumType.STRING)
  Placement placement = Placement.AUTOMATIC;

  /** How many a team is meant to have. Staff may put in more. */
  @Nullable Integer size;

  /** The call link of a team that is opened for latecomers. */
  @Nullable String callUrlPattern;

  int teamCount;
  int lastNumber;

  /** Whether people have been sent to their teams. */
  boolean breakout;

  /** The latest message to all teams, while it is on show. */
  @Nullable UUID noticeId;

  record Rules(
      boolean formed,
      Placement placement,
      @Nullable Integer size,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {}

  String editVersion() {
    return EditVersion.of(placement, size);
  }

  Rules rules() {
    return new Rules(teamCount > 0, placement, size, editVersion());
  }

  void requireTeams() {
    if (teamCount == 0) {
      throw new Refusal(new TeamReasons.NoTeams());
    }
  }

  void requireChoice() {
    if (placement != Placement.CHOICE) {
      throw new Refusal(new TeamReasons.TeamsAreAssigned());
    }
  }

  boolean isFull(Team team) {
    return size != null && team.memberCount >= size;
  }
}
