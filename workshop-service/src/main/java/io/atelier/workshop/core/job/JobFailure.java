package io.atelier.workshop.core.job;

/**
 * A failure that a handler expects. Its message is logged and shown to admins, so it must hold no
 * secret and nothing about a person. Of any other exception, admins see only the class.
 */
public final class JobFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean permanent;

  private JobFailure(String message, boolean permanent) {
    super(message, null, false, false);
    this.permanent = permanent;
  }

  /** The job is tried again later. */
  public static JobFailure temporary(String message) {
    return new JobFailure(message, false);
  }

  /** The job becomes a dead letter at once. */
  public static JobFailure permanent(String message) {
    return new JobFailure(message, true);
  }

  boolean isPermanent() {
    return permanent;
  }
}
