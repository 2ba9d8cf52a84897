package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Admission;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.InternalRoutes;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@InternalRoutes
@Path(Routes.ADMISSIONS)
public final class AdmissionResource {
  /** A client that is further behind is served sooner by a snapshot. */
  private static final int MAX_RESUMED_EVENTS = 10_000;

  private final Transactions transactions;
  private final Workshops workshops;
  private final Participants participants;
  private final SignIns signIns;
  private final Snapshots snapshots;

  AdmissionResource(
      Transactions transactions,
      Workshops workshops,
      Participants participants,
      SignIns signIns,
      Snapshots snapshots) {
    this.transactions = transactions;
    this.workshops = workshops;
    this.participants = participants;
    this.signIns = signIns;
    this.snapshots = snapshots;
  }

  /** An admission but for its snapshot, which is built for all at once. */
  private record Verdict(@Nullable ErrorCode refusal, @Nullable Viewer viewer, boolean snapshot) {}

  @POST
  @Operation(hidden = true)
  public Admissions admit(@RestPath String id, Admissions.Request request) {
    UUID workshopId = Workshops.idOf(id);
    return transactions.readAtOneMoment(
        () -> admitAll(workshops.require(workshopId), request.applicants()));
  }

  private Admissions admitAll(Workshop workshop, List<Applicant> applicants) {
    Map<String, UUID> signedIn =
        signIns.usersOfValid(applicants.stream().map(Applicant::identity).toList());
    Map<UUID, Participant> ownSeats =
        participants.among(workshop.id, signedIn.values()).stream()
            .filter(Participant::isSeated)
            .collect(Collectors.toMap(p -> p.userId, p -> p));
    List<Verdict> verdicts = new ArrayList<>();
    for (Applicant applicant : applicants) {
      UUID userId = signedIn.get(applicant.identity().signInId());
      if (userId == null) {
        verdicts.add(new Verdict(ErrorCode.UNAUTHENTICATED, null, false));
        continue;
      }
      Optional<Participant> seat =
          Optional.ofNullable(ownSeats.get(userId))
              .or(() -> participants.seated(workshop.id, userId))
              // An open socket never changes its user.
              .filter(
                  it ->
                      applicant.opening()
                          || it.userId.toString().equals(applicant.identity().userId()));
      verdicts.add(judge(seat.map(it -> new Seat(workshop, it)).orElse(null), applicant.after()));
    }
    Snapshots.Shared shared =
        snapshots.of(
            workshop,
            verdicts.stream().filter(Verdict::snapshot).map(Verdict::viewer).distinct().toList());
    return new Admissions(
        workshop.headSeq,
        workshop.blankedAt,
        shared.parts(),
        verdicts.stream()
            .map(
                verdict ->
                    new Admission(
                        verdict.refusal(),
                        verdict.viewer(),
                        verdict.snapshot() ? shared.indexes().get(verdict.viewer()) : null))
            .toList());
  }

  private static Verdict judge(@Nullable Seat seat, @Nullable Long after) {
    if (seat == null) {
      return new Verdict(ErrorCode.NOT_FOUND, null, false);
    }
    boolean resumes =
        after != null
            && Snapshots.canFollowOn(seat, after)
            && seat.workshop().headSeq - after <= MAX_RESUMED_EVENTS;
    return new Verdict(null, seat.participant().viewer(), !resumes);
  }
}
