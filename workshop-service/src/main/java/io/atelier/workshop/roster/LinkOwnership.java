package io.atelier.workshop.roster;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges whether someone who is signed in is the person that a personal link is for. */
@Singleton
final class LinkOwnership {
  private final Entries entries;

  LinkOwnership(Entries entries) {
    this.entries = entries;
  }

  /**
   * Refuses an account that the link cannot be for, since the alternative is to sign it out. A
   * guest that it is not for is someone else at a shared computer.
   *
   * @param rows all that the caller has or holds in the link's workshop
   * @param stated what a guest has said about it, if anything
   */
  boolean isFor(Entry entry, User caller, List<Participant> rows, @Nullable Boolean stated) {
    if (isUsedBy(entry, rows)) {
      return true;
    }
    boolean disowned = caller.isGuest() && Boolean.FALSE.equals(stated);
    Optional<Participant> seat = Participants.inUse(rows).filter(Participant::isSeated);
    boolean listedAsAnother = isListed(rows) || hasAnotherEntry(entry, caller);
    boolean identified =
        !disowned
            && !listedAsAnother
            && (caller.isGuest() ? isLikelyFor(entry, rows) : hasAddressOf(entry, caller));
    // Staff who try a link out must neither take it from its owner nor lose their role.
    if (entry.userId() == null
        && seat.filter(it -> it.role.isStaff() && !(identified && it.role == entry.person().role()))
            .isPresent()) {
      throw someoneElses();
    }
    if (caller.isGuest()) {
      return identified || (!listedAsAnother && Boolean.TRUE.equals(stated));
    }
    if (listedAsAnother || (entry.userId() != null && seat.isPresent() && !identified)) {
      throw someoneElses();
    }
    return true;
  }

  static boolean isUsedBy(Entry entry, List<Participant> rows) {
    return rows.stream().anyMatch(row -> row.userId.equals(entry.userId()));
  }

  /** For a guest who has not said: yes, unless they are known in this workshop as someone else. */
  boolean isLikelyFor(Entry entry, List<Participant> rows) {
    String listed = entry.person().name();
    return isUsedBy(entry, rows)
        || (!isListed(rows)
            && Participants.inUse(rows)
                .map(row -> listed == null || namesAgree(row.name, listed))
                .orElse(true));
  }

  private boolean isListed(List<Participant> rows) {
    return rows.stream().anyMatch(row -> entries.hasUser(row.workshopId, row.userId));
  }

  private boolean hasAnotherEntry(Entry entry, User caller) {
    return caller.email != null
        && !hasAddressOf(entry, caller)
        && entries.hasAddress(entry.workshopId(), User.keyOf(caller.email));
  }

  static boolean hasAddressOf(Entry entry, User account) {
    return account.email != null
        && User.keyOf(account.email).equals(User.keyOf(entry.person().email()));
  }

  /** As "ada" and "Ada Lovelace" do. */
  private static boolean namesAgree(String one, String other) {
    List<String> first = List.of(Participant.keyOf(one).split("\\s+", -1));
    List<String> second = List.of(Participant.keyOf(other).split("\\s+", -1));
    return first.containsAll(second) || second.containsAll(first);
  }

  private static Refusal someoneElses() {
    return new Refusal(new RosterReasons.LinkIsSomeoneElses());
  }
}
