package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Admission;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.internal.Identity;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    Set<Identity> valid = signIns.stillValid(applicants.stream().map(Applicant::identity).toList());
    Map<String, Seat> seats =
        participants
            .among(workshop.id, valid.stream().map(who -> UUID.fromString(who.userId())).toList())
            .stream()
            .filter(Participant::isSeated)
            .collect(Collectors.toMap(p -> p.userId.toString(), p -> new Seat(workshop, p)));
    List<Verdict> verdicts =
        applicants.stream()
            .map(
                applicant ->
                    valid.contains(applicant.identity())
                        ? judge(seats.get(applicant.identity().userId()), applicant.after())
                        : new Verdict(ErrorCode.UNAUTHENTICATED, null, false))
            .toList();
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
