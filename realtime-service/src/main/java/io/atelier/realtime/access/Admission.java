package io.atelier.realtime.access;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.internal.Identity;
import io.atelier.realtime.room.Hubs;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.socket.Handshake;
import io.atelier.realtime.socket.HandshakeStep;
import io.vertx.core.Future;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks workshop-service whether a new or resuming socket may open, and where it starts. */
@Singleton
@Priority(HandshakeStep.ADMISSION)
final class Admission implements HandshakeStep {
  /**
   * An id goes into the path of internal calls, so it may hold nothing that a path gives meaning.
   */
  private static final Pattern WORKSHOP_ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

  private static final Pattern SEQ = Pattern.compile("[0-9]{1,18}");

  private final ControlLoop control;
  private final Hubs hubs;

  Admission(ControlLoop control, Hubs hubs) {
    this.control = control;
    this.hubs = hubs;
  }

  @Override
  public Future<Void> apply(Handshake handshake) {
    // Any other value gets the whole snapshot, as it does from a node of an earlier release.
    boolean lean = "lean".equals(handshake.request().getParam("snapshot"));
    Applicant applicant = new Applicant(handshake.identity(), after(handshake), true, lean, null);
    if (!WORKSHOP_ID.matcher(handshake.workshopId()).matches()) {
      throw new Refusal(new Reasons.NotFound("workshop"));
    }
    return control
        .call(() -> hubs.of(handshake.workshopId()).admit(applicant, handshake.compressor()))
        .map(
            ticket -> {
              // In a seat that the caller holds, the socket acts as that seat's user.
              handshake.authenticated(
                  new Identity(ticket.viewer().userId(), applicant.identity().signInId()));
              handshake.admitted(ticket);
              return null;
            });
  }

  private static @Nullable Long after(Handshake handshake) {
    String after = handshake.request().getParam("after");
    if (after == null) {
      return null;
    }
    if (!SEQ.matcher(after).matches()) {
      throw Refusal.invalid(
          "after", new FieldReasons.NotACount(), "must be a whole number, zero or more");
    }
    return Long.valueOf(after);
  }
}
