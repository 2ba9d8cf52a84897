package io.atelier.realtime.hub;

import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.JointBatch;
import io.atelier.protocol.internal.Presence;
import io.vertx.core.Future;

/**
 * What a hub asks of workshop-service. Each call is made on the control loop and ends there within
 * a deadline. It fails only with a {@link Refusal}: {@code not_found} for a deleted workshop,
 * {@code resume_impossible} for events that the log no longer has, {@code overloaded} with a time
 * to retry, else {@code unavailable}.
 */
public interface WorkshopApi {
  Future<Admissions> admit(String workshopId, Admissions.Request request);

  Future<CommandBatch.Replies> submit(String workshopId, CommandBatch batch);

  Future<JointBatch.Replies> submitJointly(JointBatch batch);

  Future<EventPage> events(String workshopId, long after, int limit);

  Future<Presence> presence(String workshopId);
}
