package io.atelier.workshop.join;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.WorkshopView;
import io.smallrye.common.annotation.Blocking;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Tag(name = "Joining")
@Path("/api/v1/workshops/join")
public final class JoinResource {
  private final CurrentCaller caller;
  private final Input input;
  private final JoinCodeLookup joinCodes;
  private final GroupCommit groupCommit;
  private final Seating seating;
  private final Users users;

  JoinResource(
      CurrentCaller caller,
      Input input,
      JoinCodeLookup joinCodes,
      GroupCommit groupCommit,
      Seating seating,
      Users users) {
    this.caller = caller;
    this.input = input;
    this.joinCodes = joinCodes;
    this.groupCommit = groupCommit;
    this.seating = seating;
    this.users = users;
  }

  @Schema(name = "JoinCode")
  public record Join(@NotNull @Text(max = JoinCodeLookup.MAX_TYPED_LENGTH) String joinCode) {}

  @POST
  @Blocking
  @Operation(summary = "Take a seat as the signed-in caller, or keep the one they have")
  public CompletionStage<WorkshopView> join(Join body) {
    UUID userId = caller.userId();
    Visitor visitor = Visitor.of(caller);
    JoinCodeLookup.Match found = joinCodes.find(input.valid(body).joinCode());
    return groupCommit.submit(
        found.workshopId(),
        commit -> {
          JoinCodeLookup.requireSameCode(found, commit);
          User user = users.signedIn(userId);
          if (commit.ofCaller(userId).filter(Participant::isSeated).isEmpty()) {
            JoinCodeLookup.requireAccess(commit.workshop(), user);
            visitor
                .answersFor(Optional.of(user), commit::allOfCaller)
                .forEach(id -> seating.requireNotBarred(commit, id));
          }
          Participant seated = seating.seat(commit, user, Role.ATTENDEE);
          return WorkshopView.of(commit.workshop(), seated.role);
        });
  }
}
