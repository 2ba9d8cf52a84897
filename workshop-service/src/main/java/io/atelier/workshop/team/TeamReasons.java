package io.atelier.workshop.team;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class TeamReasons {
  private TeamReasons() {}

  @Refuses(reason = "no_teams", code = ErrorCode.INVALID_TRANSITION, text = "There are no teams.")
  record NoTeams() implements Reason {}

  @Refuses(
      reason = "not_in_a_team",
      code = ErrorCode.INVALID_TRANSITION,
      text = "You are in no team.")
  record NotInATeam() implements Reason {}

  @Refuses(reason = "team_full", code = ErrorCode.LIMIT_REACHED, text = "{team} is full.")
  record TeamFull(String team) implements Reason {}

  @Refuses(
      reason = "team_size_too_small",
      code = ErrorCode.LIMIT_REACHED,
      text = "That would make over 1,000 teams. Choose a size of {min_size} or more.")
  record TeamSizeTooSmall(int minSize) implements Reason {}

  @Refuses(
      reason = "teams_are_assigned",
      code = ErrorCode.FORBIDDEN,
      text = "Attendees do not choose their teams here.")
  record TeamsAreAssigned() implements Reason {}

  @Refuses(
      reason = "too_many_teams",
      code = ErrorCode.LIMIT_REACHED,
      text = "A workshop can have up to {max, number} teams.")
  record TooManyTeams(int max) implements Reason {}

  @Refuses(reason = "name_for_several_teams", text = "must be left out when count is over 1")
  record NameForSeveralTeams() implements FieldReason {}

  @Refuses(
      reason = "staff_cannot_join_teams",
      text = "must name attendees, since staff see every team")
  record StaffCannotJoinTeams() implements FieldReason {}

  @Refuses(reason = "team_required", text = "must name a team")
  record TeamRequired() implements FieldReason {}
}
