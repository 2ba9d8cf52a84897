package io.atelier.realtime.hub;

import io.atelier.protocol.Frame;
import io.atelier.protocol.Json;
import io.atelier.protocol.PresenceSignals;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.internal.Presence;
import io.atelier.protocol.internal.Presence.Person;
import io.atelier.protocol.schema.WireNames;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One step in a room's presence, as finished frames.
 *
 * @param change for a socket that has had every earlier step; empty if it would see no difference
 * @param whole for any other socket
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record PresenceSignal(byte[] change, byte[] whole) {
  static PresenceSignal between(String workshopId, @Nullable Presence before, Presence now) {
    byte[] whole = frame(workshopId, new PresenceSignals.Everyone(now.users(), now.count()));
    if (before == null || (isListed(now) && !isListed(before))) {
      return new PresenceSignal(whole, whole);
    }
    List<byte[]> change = new ArrayList<>();
    boolean needsWhole;
    if (isListed(now)) {
      List<Person> left = without(before.users(), now.users());
      List<Person> joined = without(now.users(), before.users());
      if (!left.isEmpty()) {
        change.add(frame(workshopId, new PresenceSignals.Left(left, now.count())));
      }
      if (!joined.isEmpty()) {
        change.add(frame(workshopId, new PresenceSignals.Joined(joined, now.count())));
      }
      // Someone who stayed has a new name or role, which neither signal can say.
      Set<Person> unchanged = new HashSet<>(now.users());
      unchanged.retainAll(new HashSet<>(before.users()));
      needsWhole = unchanged.size() + joined.size() < now.users().size();
    } else {
      if (now.count() != before.count()) {
        RoomSignal step =
            now.count() > before.count()
                ? new PresenceSignals.Joined(List.of(), now.count())
                : new PresenceSignals.Left(List.of(), now.count());
        change.add(frame(workshopId, step));
      }
      // The list that clients hold is no longer kept up, so it is emptied.
      needsWhole = isListed(before);
    }
    if (needsWhole) {
      change.add(whole);
    }
    return new PresenceSignal(Frames.join(change), whole);
  }

  private static boolean isListed(Presence presence) {
    return presence.count() <= Presence.MAX_LISTED;
  }

  private static List<Person> without(List<Person> people, List<Person> others) {
    Set<String> otherIds = others.stream().map(Person::userId).collect(Collectors.toSet());
    return people.stream().filter(person -> !otherIds.contains(person.userId())).toList();
  }

  private static byte[] frame(String workshopId, RoomSignal payload) {
    String type = WireNames.of(payload.getClass());
    return Frames.text(Json.write(Frame.signal(type, workshopId, Instant.now(), payload)));
  }
}
