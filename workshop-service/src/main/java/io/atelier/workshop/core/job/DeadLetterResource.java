package io.atelier.workshop.core.job;

import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.identity.Admins;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Administration")
@Path("/api/v1/admin/dead-letters")
public final class DeadLetterResource {
  private final Admins admins;
  private final DeadLetters deadLetters;

  DeadLetterResource(Admins admins, DeadLetters deadLetters) {
    this.admins = admins;
    this.deadLetters = deadLetters;
  }

  @GET
  @Operation(summary = "The jobs that have failed for good, latest failure first (admins)")
  public Page<DeadLetters.DeadLetter> list(@BeanParam Paging paging) {
    return admins.call(
        () -> deadLetters.page(paging.cursor().orElse(Long.MAX_VALUE), paging.limit()));
  }

  @POST
  @Path("{job_id}/retry")
  @Operation(summary = "Queue a failed job again, under the same id (admins)")
  @APIResponse(responseCode = "204", description = "Queued")
  public void retry(@RestPath("job_id") String id) {
    change(id, deadLetters::retry);
  }

  @DELETE
  @Path("{job_id}")
  @Operation(summary = "Discard a failed job (admins)")
  @APIResponse(responseCode = "204", description = "Discarded")
  public void discard(@RestPath("job_id") String id) {
    change(id, deadLetters::discard);
  }

  private void change(String id, Predicate<UUID> change) {
    if (!admins.call(() -> Ids.parse(id).filter(change).isPresent())) {
      throw Ids.notFound("dead letter");
    }
  }
}
