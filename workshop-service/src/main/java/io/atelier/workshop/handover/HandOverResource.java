package io.atelier.workshop.handover;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.identity.Admins;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.OrphanedWorkshops;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.roster.UsedLinks;
import io.smallrye.common.annotation.Blocking;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Administration")
@Path("/api/v1/admin/orphaned-workshops")
public final class HandOverResource {
  private final Admins admins;
  private final Input input;
  private final Users users;
  private final OrphanedWorkshops orphans;
  private final GroupCommit groupCommit;
  private final Seating seating;

  HandOverResource(
      Admins admins,
      Input input,
      Users users,
      OrphanedWorkshops orphans,
      GroupCommit groupCommit,
      Seating seating) {
    this.admins = admins;
    this.input = input;
    this.users = users;
    this.orphans = orphans;
    this.groupCommit = groupCommit;
    this.seating = seating;
  }

  public record HandOver(@NotNull String userId) {}

  @GET
  @Operation(
      summary = "The workshops that have no instructor who can sign in, newest first (admins)")
  public Page<OrphanedWorkshops.Orphan> list(@BeanParam Paging paging) {
    return admins.call(
        () -> orphans.page(UsedLinks.VIEW, paging.cursor().orElse(Long.MAX_VALUE), paging.limit()));
  }

  @POST
  @Blocking
  @Path("{id}/hand-over")
  @Operation(summary = "Make an account the instructor of such a workshop (admins)")
  @APIResponse(responseCode = "204", description = "Handed over")
  public CompletionStage<Void> handOver(@RestPath String id, HandOver body) {
    UUID userId = admins.call(() -> Ids.of("account", input.valid(body).userId()));
    return groupCommit
        .submit(
            Workshops.idOf(id),
            commit -> {
              User account =
                  users
                      .findByIdOptional(userId)
                      .filter(user -> !user.isGuest())
                      .orElseThrow(() -> Ids.notFound("account"));
              if (account.disabled) {
                throw Refusal.invalid("user_id", new HandOverReasons.NotAnEnabledAccount());
              }
              if (!orphans.contains(UsedLinks.VIEW, commit.workshop().id)) {
                throw new Refusal(new HandOverReasons.WorkshopHasInstructor());
              }
              seating.appointInstructor(commit, account);
              return true;
            })
        .thenAccept(done -> {});
  }
}
