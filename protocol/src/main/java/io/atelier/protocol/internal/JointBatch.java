package io.atelier.protocol.internal;

import java.util.Map;

/** Small batches of several workshops, by workshop id, which may share one transaction. */
public record JointBatch(Map<String, CommandBatch> workshops) {
  public static final int MAX_WORKSHOPS = 64;

  /** Nothing was done for a workshop that is left out: its batch is to be sent by itself. */
  public record Replies(Map<String, CommandBatch.Replies> workshops) {}
}
