package io.atelier.workshop.roster;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Writes;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.input.Input;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Roster")
@Path(RosterResource.PATH + "/{entry_id}/renew")
public final class LinkRenewalResource {
  private final CurrentCaller caller;
  private final Writes writes;
  private final LinkRenewal renewal;
  private final PersonalLinks links;

  LinkRenewalResource(
      CurrentCaller caller, Writes writes, LinkRenewal renewal, PersonalLinks links) {
    this.caller = caller;
    this.writes = writes;
    this.renewal = renewal;
    this.links = links;
  }

  @POST
  @Operation(
      summary =
          "Give someone a new link, and void the old one and the sign-ins made with it (instructors)",
      description =
          "The entry gets a new `id`. With `new_person=true` the new link is for whoever first uses it.")
  public CompletionStage<RosterResource.EntryView> renew(
      @RestPath String id,
      @RestPath("entry_id") String entryId,
      @RestQuery("new_person") @Nullable String newPerson,
      @jakarta.ws.rs.core.Context HttpServerRequest request) {
    UUID signInId = caller.signInId();
    Site site = Site.of(request);
    return writes.evenIfFull(
        id,
        Role.INSTRUCTORS,
        (commit, actor) -> {
          Entry entry =
              renewal.renew(
                  commit, Ids.of("entry", entryId), Input.flag("new_person", newPerson), signInId);
          return new RosterResource.EntryView(
              entry.id(), entry.person(), entry.userId(), links.url(entry, site));
        });
  }
}
