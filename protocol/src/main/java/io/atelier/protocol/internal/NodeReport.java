package io.atelier.protocol.internal;

import java.time.Duration;
import java.util.List;

/**
 * A realtime node's heartbeat, with the people who came and went. A node that stays silent for
 * {@link #LEASE} is taken for dead, and its people for gone.
 *
 * @param nodeId random for each run of a node
 * @param number rises with each report; one that arrives after a later one is ignored
 * @param complete whether {@code arrived} is everyone on the node, replacing what was known
 * @param last whether the node is exiting: its people then stay for {@link #LINGER}, time enough to
 *     reconnect elsewhere unnoticed
 */
public record NodeReport(
    String nodeId,
    long number,
    boolean complete,
    boolean last,
    List<Visit> arrived,
    List<Visit> departed,
    int connections) {

  public static final Duration LEASE = Duration.ofSeconds(15);

  /** How long someone still counts as present after their last socket on a node has closed. */
  public static final Duration LINGER = Duration.ofSeconds(5);

  public record Visit(String workshopId, String userId) {}

  /**
   * The answer.
   *
   * @param accepted false if the report did not follow on from what is known of the node, whose
   *     next one must then be complete
   */
  public record Response(boolean accepted) {}
}
