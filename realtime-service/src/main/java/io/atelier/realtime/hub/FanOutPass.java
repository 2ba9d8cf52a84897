package io.atelier.realtime.hub;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * One pass of consecutive events over a {@link SocketShard}, with one write for each subscriber
 * addressed. Subscribers of one role share one array, and those whom no event addresses are never
 * visited.
 */
final class FanOutPass {
  private final List<EncodedEvent> events;
  private final SubscriberIndex subscribers;
  private int visits;
  private long deliveries;

  FanOutPass(List<EncodedEvent> events, SubscriberIndex subscribers) {
    this.events = events;
    this.subscribers = subscribers;
  }

  /** Says how many subscribers it visited. */
  int write(HubMeters meters) {
    // This moves their cursors past the first event, so the write to their role skips them.
    subscribers.withAnyKey(individuallyAddressedKeys()).forEach(this::deliverIndividually);
    for (Role role : Role.values()) {
      if (!subscribers.withRole(role).isEmpty()) {
        writeTo(role);
      }
    }
    if (deliveries > 0) {
      meters.deliveries.increment((double) deliveries);
      long nowMs = System.currentTimeMillis();
      for (EncodedEvent event : events) {
        meters.commitToSocket.record(nowMs - event.timestampMs(), TimeUnit.MILLISECONDS);
      }
    }
    return visits;
  }

  /** The keys of the subscribers for whom the pass may differ from what their role gets. */
  private Set<String> individuallyAddressedKeys() {
    Set<String> keys = new HashSet<>();
    for (EncodedEvent event : events) {
      keys.addAll(event.audience().keys());
      event.viewChanges().forEach(userId -> keys.add(Audience.keyOfUser(userId)));
      String excepted = event.audience().exceptUserId();
      if (excepted != null) {
        keys.add(Audience.keyOfUser(excepted));
      }
    }
    return keys;
  }

  private void writeTo(Role role) {
    EventBatch batch =
        new EventBatch(
            events.stream().filter(event -> event.audience().roles().contains(role)).toList());
    if (batch.size() == 0) {
      return;
    }
    long seqBefore = events.get(0).seq() - 1;
    for (Subscriber subscriber : subscribers.withRole(role)) {
      if (subscriber.isLiveAt(seqBefore)) {
        subscriber.write(batch);
        visits++;
        deliveries += batch.size();
      } else {
        deliverIndividually(subscriber);
      }
    }
  }

  private void deliverIndividually(Subscriber subscriber) {
    visits++;
    deliveries += subscriber.deliverLive(events);
  }
}
