package io.atelier.workshop.core.room;

import io.atelier.protocol.Reason;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.KeptOnRefusal;
import io.atelier.workshop.core.input.Search;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user's place in one workshop. The row outlasts their leaving, and is used again on return. */
@Entity
@Table(name = "participants")
public class Participant {
  @Id public UUID id;
  public UUID workshopId;
  public UUID userId;
  public String name;

  /** Only release 0.1.0 reads it, to search, as it may during a rolling update. */
  String nameKey;

  /** Written with the name, so that a join costs no second write. */
  @Nullable String searchKey;

  @Enumerated(EnumType.STRING)
  public Role role;

  /** Audiences go by the team and the tags, so a change to either needs a view change. */
  public @Nullable UUID teamId;

  /** Sorted, and joined with commas. */
  String tags = "";

  public Instant joinedAt;
  public @Nullable Instant leftAt;

  /** The user of the seat in which this one's person went on. See {@link #isMerged}. */
  public @Nullable UUID mergedInto;

  /**
   * The event that last changed what this participant may see. Events before it were for another
   * view, so a client that is further back gets a snapshot.
   */
  public long viewSince;

  // Every command changes some of the next three, so Counters stores them and Hibernate does not.

  /** The rate limit's state: when this participant's allowance of commands is full again. */
  @KeptOnRefusal
  @Column(updatable = false)
  public Instant commandsPaidUntil;

  /** What counts against their storage quota. Shown to nobody: it rises with anonymous text too. */
  @Column(updatable = false)
  public long storedBytes;

  /** When what they have said will have gone out, at their share of the fan-out quota. */
  @Column(updatable = false)
  public Instant fanOutPaidUntil = Instant.EPOCH;

  /** Never shown to staff, who may have muted this person as an anonymous author. */
  public boolean muted;

  /** When they last said something under slow mode. */
  public @Nullable Instant spokeAt;

  /** When their word on the pace was last counted. What it was is stored nowhere. */
  public @Nullable Instant paceSentAt;

  /** Without case or accents, to tell whether two names are the same. A search ignores more. */
  public static String keyOf(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .replaceAll("\\p{Mn}", "")
        .toLowerCase(Locale.ROOT);
  }

  public void rename(String newName) {
    name = newName;
    nameKey = keyOf(newName);
    searchKey = Search.storedKey(newName, null);
  }

  public boolean isSeated() {
    return leftAt == null;
  }

  /** Release 0.1.0 can seat a merged row again, and leaves {@link #mergedInto} as it is. */
  public boolean isMerged() {
    return mergedInto != null && !isSeated();
  }

  public Viewer viewer() {
    return new Viewer(
        userId.toString(), name, role, Objects.toString(teamId, null), Set.copyOf(tags()));
  }

  public List<String> tags() {
    return splitTags(tags);
  }

  /** Each as {@link Tags#read} gives it. */
  public void retag(Collection<String> newTags) {
    tags = String.join(",", new TreeSet<>(newTags));
  }

  public static List<String> splitTags(String stored) {
    return stored.isEmpty() ? List.of() : List.of(stored.split(",", -1));
  }

  /** Staff are not held to a mute from the time when they were attendees. */
  public void requireUnmuted() {
    requireUnmuted(new RoomReasons.Muted());
  }

  /** With a reason that says what they can still do. */
  public void requireUnmuted(Reason otherwise) {
    if (muted && !role.isStaff()) {
      throw new Refusal(otherwise);
    }
  }

  public void requireRole(Set<Role> allowed) {
    if (!allowed.contains(role)) {
      throw new Refusal(new RoomReasons.NotForRole(role));
    }
  }
}
