package io.atelier.workshop.idempotency;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.Lookups;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/**
 * What each keyed request made. Its statements flush no entities, which would slow a rush of joins.
 */
@Singleton
public final class IdempotencyKeys {
  private final Lookups lookups;
  private final Sweeps sweeps;

  IdempotencyKeys(Lookups lookups, Sweeps sweeps) {
    this.lookups = lookups;
    this.sweeps = sweeps;
  }

  /** The workshop that a request made or joined, and for whom. */
  public record Made(UUID workshopId, UUID userId) {}

  /** Refuses if the key was used for a different request. */
  public Optional<Made> find(KeyedRequest request) {
    return lookups.first(
        "select workshop_id, user_id, request_hash = ? as same from idempotency_keys where key_hash = ? and expires_at > now()",
        row -> {
          if (!row.getBoolean("same")) {
            throw reused();
          }
          return new Made(Sql.uuid(row, "workshop_id"), Sql.uuid(row, "user_id"));
        },
        request.requestHash,
        request.keyHash);
  }

  /**
   * Call it in the transaction that does the request. If another one is storing the same key, it
   * waits for that one, and then refuses.
   */
  public void store(KeyedRequest request, Made made) {
    boolean stored =
        lookups
            .first(
                """
        insert into idempotency_keys as earlier (key_hash, request_hash, workshop_id, user_id, expires_at)
        values (?, ?, ?, ?, now() + make_interval(secs => ?))
        on conflict (key_hash) do update
          set (request_hash, workshop_id, user_id, expires_at) =
            (excluded.request_hash, excluded.workshop_id, excluded.user_id, excluded.expires_at)
          where earlier.expires_at <= now()
        returning true
        """,
                row -> true,
                request.keyHash,
                request.requestHash,
                made.workshopId(),
                made.userId(),
                request.lifetime.toSeconds())
            .isPresent();
    if (!stored) {
      throw reused();
    }
  }

  private static Refusal reused() {
    return new Refusal(new IdempotencyReasons.KeyReused());
  }

  @Scheduled(every = "10m", delayed = "5m")
  void sweep() {
    sweeps.delete("idempotency_keys", "expires_at < now()");
  }
}
