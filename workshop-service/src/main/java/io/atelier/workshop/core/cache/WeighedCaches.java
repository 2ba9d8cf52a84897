package io.atelier.workshop.core.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Weigher;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Duration;

/**
 * Makes the service's caches, all of one kind. Caffeine loads a cache's classes by name, and
 * Quarkus does not register those of this kind for a native image.
 */
@RegisterForReflection(
    classNames = {
      "com.github.benmanes.caffeine.cache.SSMWA",
      "com.github.benmanes.caffeine.cache.PSAMW"
    })
public final class WeighedCaches {
  /** So that the text of a deleted workshop does not stay in a quiet replica's memory for ever. */
  private static final Duration KEPT_UNUSED = Duration.ofMinutes(10);

  private WeighedCaches() {}

  /** The thread that adds an entry also evicts, so the bound holds however busy the machine is. */
  public static <K, V> Cache<K, V> of(long maxBytes, Weigher<K, V> bytes) {
    return Caffeine.newBuilder()
        .executor(Runnable::run)
        .expireAfterAccess(KEPT_UNUSED)
        .maximumWeight(maxBytes)
        .weigher(bytes)
        .build();
  }
}
