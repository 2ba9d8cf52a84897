package io.atelier.workshop.core.alarm;

import io.atelier.workshop.core.commit.Commit;

/** A bean that does one kind of alarm. */
public interface AlarmHandler {
  /** Stored with each alarm, so it never changes. */
  String kind();

  /**
   * Runs as a {@link Change}, in the transaction that deletes the alarm. A refusal is a failure,
   * and the alarm rings again later: return if there is nothing left to do.
   */
  void ring(Commit commit, String key);
}
