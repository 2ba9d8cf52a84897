package io.atelier.workshop.core.room;

import io.atelier.protocol.Role;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

@Singleton
public class Participants implements PanacheRepositoryBase<Participant, UUID> {
  public record Key(UUID workshopId, UUID userId) {}

  /** Those who have left too. */
  public List<Participant> among(UUID workshopId, Collection<UUID> userIds) {
    return among(userIds.stream().distinct().map(userId -> new Key(workshopId, userId)).toList());
  }

  /** Lateral with a limit: one index probe a key, and one statement for any number of them. */
  public List<Participant> among(List<Key> keys) {
    return getSession()
        .createNativeQuery(
            """
            select p.* from unnest(?1, ?2) as k (workshop_id, user_id), lateral (
              select * from participants
              where workshop_id = k.workshop_id and user_id = k.user_id limit 1
            ) p
            """,
            Participant.class)
        .setParameter(1, keys.stream().map(Key::workshopId).toArray(UUID[]::new))
        .setParameter(2, keys.stream().map(Key::userId).toArray(UUID[]::new))
        .getResultList();
  }

  public Optional<Participant> seated(UUID workshopId, UUID userId) {
    return find("workshopId = ?1 and userId = ?2 and leftAt is null", workshopId, userId)
        .firstResultOptional();
  }

  /** Someone without a seat gets 404, and someone with another role 403. */
  public Participant requireSeated(UUID workshopId, UUID userId, Set<Role> roles) {
    Participant participant = seated(workshopId, userId).orElseThrow(Workshops::notFound);
    participant.requireRole(roles);
    return participant;
  }

  public long countSeated(UUID workshopId, Role role) {
    return count("workshopId = ?1 and role = ?2 and leftAt is null", workshopId, role);
  }
}
