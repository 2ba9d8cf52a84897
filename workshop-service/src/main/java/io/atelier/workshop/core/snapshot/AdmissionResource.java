package io.atelier.workshop.core.snapshot;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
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
import io.atelier.workshop.core.snapshot.SnapshotBatch.Wanted;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@InternalRoutes
@Path(Routes.ADMISSIONS)
public final class AdmissionResource {
  /** A client that is further behind is served sooner by a snapshot. */
  private static final int MAX_RESUMED_EVENTS = 10_000;

  /** The most for one answer. Only a node of release 0.1.0 names no lower limit. */
  private static final int MAX_BYTES = 16 << 20;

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

  /** An admission but for its snapshot, which is taken from a batch of them. */
  private record Verdict(
      @Nullable ErrorCode refusal, @Nullable Viewer viewer, @Nullable Wanted snapshot) {}

  @POST
  @Operation(hidden = true)
  public Admissions admit(@RestPath String id, Admissions.Request request) {
    UUID workshopId = Workshops.idOf(id);
    return transactions.readAtOneMoment(
        () -> {
          Workshop workshop = workshops.require(workshopId);
          return answer(workshop, judgeAll(workshop, request.applicants()), request);
        });
  }

  private List<Verdict> judgeAll(Workshop workshop, List<Applicant> applicants) {
    Map<String, UUID> signedIn =
        signIns.usersOfValid(applicants.stream().map(Applicant::identity).toList());
    Map<Participants.Key, List<Participant>> rows =
        participants.allOfCallers(
            signedIn.values().stream()
                .map(userId -> new Participants.Key(workshop.id, userId))
                .collect(Collectors.toSet()));
    List<Verdict> verdicts = new ArrayList<>();
    for (Applicant applicant : applicants) {
      UUID userId = signedIn.get(applicant.identity().signInId());
      if (userId == null) {
        verdicts.add(new Verdict(ErrorCode.UNAUTHENTICATED, null, null));
        continue;
      }
      Optional<Participant> seat =
          Participants.inUse(
                  rows.getOrDefault(new Participants.Key(workshop.id, userId), List.of()))
              .filter(Participant::isSeated)
              // An open socket never changes its user.
              .filter(
                  it ->
                      applicant.opening()
                          || it.userId.toString().equals(applicant.identity().userId()));
      verdicts.add(judge(seat.map(it -> new Seat(workshop, it)).orElse(null), applicant));
    }
    return verdicts;
  }

  private Admissions answer(Workshop workshop, List<Verdict> verdicts, Admissions.Request request) {
    List<Wanted> wanted =
        verdicts.stream().flatMap(it -> Stream.ofNullable(it.snapshot())).toList();
    SnapshotBatch batch = wanted.isEmpty() ? null : snapshots.batch(workshop, wanted);
    int maxBytes = Math.min(MAX_BYTES, requireNonNullElse(request.maxBytes(), MAX_BYTES));
    List<Admission> admissions = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      Wanted snapshot = verdict.snapshot();
      if (snapshot == null || batch == null) {
        admissions.add(new Admission(verdict.refusal(), verdict.viewer(), null));
      } else if (batch.personalBytes() <= maxBytes) {
        admissions.add(
            new Admission(null, verdict.viewer(), batch.take(snapshot), snapshot.held() != null));
      } else if (request.maxBytes() != null) {
        break;
      } else {
        // Such a node cannot take an answer that stops early.
        throw new Refusal(new Reasons.ServerBusy());
      }
    }
    return withParts(
        workshop,
        batch == null ? List.of() : batch.parts(),
        requireNonNullElse(request.known(), Set.of()),
        admissions);
  }

  private static Admissions withParts(
      Workshop workshop, List<Part> parts, Set<String> known, List<Admission> admissions) {
    List<String> texts = new ArrayList<>();
    Map<Integer, String> digests = new HashMap<>();
    for (Part part : parts) {
      String digest = part.digest();
      if (digest != null) {
        digests.put(texts.size(), digest);
      }
      texts.add(digest != null && known.contains(digest) ? "" : part.text());
    }
    return new Admissions(workshop.headSeq, workshop.blankedAt, texts, digests, admissions);
  }

  private static Verdict judge(@Nullable Seat seat, Applicant applicant) {
    if (seat == null) {
      return new Verdict(ErrorCode.NOT_FOUND, null, null);
    }
    Long after = applicant.after();
    boolean resumes =
        after != null
            && Snapshots.canFollowOn(seat, after)
            && seat.workshop().headSeq - after <= MAX_RESUMED_EVENTS;
    Viewer viewer = seat.participant().viewer();
    return new Verdict(
        null, viewer, resumes ? null : new Wanted(viewer, applicant.lean(), applicant.held()));
  }
}
