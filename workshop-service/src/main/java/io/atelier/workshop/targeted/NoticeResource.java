package io.atelier.workshop.targeted;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.internal.Signal;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.log.EventPublisher;
import io.smallrye.common.annotation.Blocking;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Tag(name = "Administration")
@Path("/api/v1/admin/notices")
public final class NoticeResource {
  private final CurrentCaller caller;
  private final Transactions transactions;
  private final Users users;
  private final Input input;
  private final EventPublisher publisher;

  NoticeResource(
      CurrentCaller caller,
      Transactions transactions,
      Users users,
      Input input,
      EventPublisher publisher) {
    this.caller = caller;
    this.transactions = transactions;
    this.users = users;
    this.input = input;
    this.publisher = publisher;
  }

  @WireName("notice")
  public record Notice(@NotNull @Text(max = 500) String content) implements RoomSignal {}

  @POST
  @Blocking
  @Operation(summary = "Send a `notice` signal to every connected client (admins)")
  @APIResponse(responseCode = "204", description = "It is on its way")
  public CompletionStage<Void> send(Notice body) {
    UUID userId = caller.userId();
    transactions.run(() -> users.signedIn(userId).requireAdmin());
    return publisher
        .signalEveryRoom(Signal.of(Audience.EVERYONE, input.valid(body)))
        .thenAccept(
            sent -> {
              if (!sent) {
                throw new Refusal(new TargetedReasons.NoticeNotSent());
              }
            });
  }
}
