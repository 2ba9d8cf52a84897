package io.atelier.workshop.join;

import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Participant;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Who is joining, read before the request leaves its thread.
 *
 * @param formerUserIds those who have been signed in on this browser
 */
record Visitor(Optional<UUID> userId, List<UUID> formerUserIds) {
  static Visitor of(CurrentCaller caller) {
    return new Visitor(caller.optionalUserId(), caller.formerUserIds());
  }

  /** Someone else at this browser, to whom its user is one of the former ones. */
  Visitor asStranger() {
    return new Visitor(
        Optional.empty(),
        Stream.concat(userId.stream(), formerUserIds.stream()).distinct().toList());
  }

  /**
   * The former users whose bans also keep this visitor out. An account that is older than their
   * seat is taken for someone else at a shared computer.
   *
   * @param user empty for a guest who is yet to be made
   * @param rowsOf all that a user has or holds in the workshop
   */
  List<UUID> answersFor(Optional<User> user, Function<UUID, List<Participant>> rowsOf) {
    Instant since = user.filter(it -> !it.isGuest()).map(it -> it.createdAt).orElse(Instant.MAX);
    return formerUserIds.stream()
        .filter(
            id ->
                rowsOf.apply(id).stream()
                    .anyMatch(row -> !row.isSeated() && since.isAfter(row.joinedAt)))
        .toList();
  }
}
