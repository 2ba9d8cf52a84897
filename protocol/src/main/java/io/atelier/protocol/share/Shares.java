package io.atelier.protocol.share;

import java.util.HashMap;
import java.util.Map;

/**
 * Divides a capacity among keys, such as workshops. A key may hold three times what it leaves free.
 * So a key alone gets three quarters, the next gets three quarters of the rest, and one that holds
 * nothing is refused only when its amount does not fit. Thread-safe.
 */
public final class Shares {
  private static final int TIMES_WHAT_IS_FREE = 3;

  private final long capacity;

  /** Has no entry for a key that holds nothing. */
  private final Map<Object, Long> held = new HashMap<>();

  private long inUse;

  public Shares(long capacity) {
    this.capacity = capacity;
  }

  public boolean tryAcquire(Object key, long amount) {
    return tryGrow(key, 0, amount);
  }

  /** Enlarges an amount that is held, if the whole could have been acquired in one piece. */
  public synchronized boolean tryGrow(Object key, long acquired, long more) {
    if (!allows(key, acquired, more)) {
      return false;
    }
    add(key, more);
    return true;
  }

  public synchronized void release(Object key, long amount) {
    add(key, -amount);
  }

  public synchronized long inUse() {
    return inUse;
  }

  synchronized boolean allows(Object key, long acquired, long more) {
    long own = held.getOrDefault(key, 0L);
    long left = capacity - inUse - more;
    return left >= 0 && (own == acquired || own + more <= TIMES_WHAT_IS_FREE * left);
  }

  private void add(Object key, long amount) {
    inUse += amount;
    if (held.merge(key, amount, Long::sum) == 0) {
      held.remove(key);
    }
  }
}
