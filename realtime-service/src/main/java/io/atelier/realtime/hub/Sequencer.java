package io.atelier.realtime.hub;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.LoggedEvent;
import io.vertx.core.AsyncResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Turns pages that come late, twice, out of order or never into one run of events without holes.
 * What is known to exist and does not come is fetched from workshop-service. Control loop only.
 */
final class Sequencer {
  /** An ack or a head often outruns the stream's entry, which is cheaper to await than to fetch. */
  static final Duration GAP_GRACE = Duration.ofMillis(200);

  private static final int FETCH_LIMIT = 500;
  private static final long NOT_STARTED = -1;

  private final String workshopId;
  private final HubContext context;
  private final Consumer<List<EncodedEvent>> onEvents;
  private final LongConsumer onUnservableGap;

  /** Events beyond a gap. Any that are dropped for room are fetched like the gap itself. */
  private final EventBuffer outOfOrder = new EventBuffer();

  /** The last event passed on. */
  private long seq = NOT_STARTED;

  /** The newest event known to be committed; never less than {@link #seq}. */
  private long head = NOT_STARTED;

  /** Whether a timer or a fetch is under way, whose end looks for a gap again. */
  private boolean repairing;

  /** Rises at each restart, to tell the timers and fetches from before it. */
  private int epoch;

  Sequencer(
      String workshopId,
      HubContext context,
      Consumer<List<EncodedEvent>> onEvents,
      LongConsumer onUnservableGap) {
    this.workshopId = workshopId;
    this.context = context;
    this.onEvents = onEvents;
    this.onUnservableGap = onUnservableGap;
  }

  boolean isStarted() {
    return seq != NOT_STARTED;
  }

  long seq() {
    return seq;
  }

  long head() {
    return head;
  }

  /** Takes note of a committed {@code seq}. The first one is where the run begins. */
  void observeHead(long committedSeq) {
    head = Math.max(head, committedSeq);
    if (!isStarted()) {
      seq = committedSeq;
      outOfOrder.dropThrough(seq);
      emitConsecutive();
    }
    scheduleGapRepair();
  }

  void offer(EventPage page) {
    head = Math.max(head, page.head());
    for (LoggedEvent logged : page.events()) {
      if (logged.seq() > seq) {
        head = Math.max(head, logged.seq());
        outOfOrder.add(EncodedEvent.of(logged));
      }
    }
    if (isStarted()) {
      emitConsecutive();
      scheduleGapRepair();
    }
    outOfOrder.dropOldestBeyond(context.bufferBytes().getAsLong());
  }

  /** Drops its copies of earlier events, which are then fetched like a gap. */
  void forgetBefore(long blankedAt) {
    outOfOrder.dropThrough(blankedAt - 1);
  }

  /** Forgets all that it knew, and goes on after the given {@code seq}. */
  void restartAt(long newSeq) {
    epoch++;
    repairing = false;
    outOfOrder.clear();
    seq = newSeq;
    head = newSeq;
  }

  private void emitConsecutive() {
    List<EncodedEvent> run = new ArrayList<>();
    for (EncodedEvent next = outOfOrder.remove(seq + 1);
        next != null;
        next = outOfOrder.remove(seq + 1)) {
      run.add(next);
      seq++;
    }
    if (!run.isEmpty()) {
      onEvents.accept(run);
    }
  }

  private void scheduleGapRepair() {
    if (!repairing && seq < head) {
      repairing = true;
      repairAfter(GAP_GRACE, head);
    }
  }

  private void repairAfter(Duration delay, long target) {
    int startedEpoch = epoch;
    context
        .control()
        .after(
            delay,
            () -> {
              if (startedEpoch == epoch) {
                repair(target);
              }
            });
  }

  private void repair(long target) {
    if (seq >= target) {
      repairing = false;
      scheduleGapRepair();
      return;
    }
    int startedEpoch = epoch;
    long after = seq;
    context
        .workshops()
        .events(workshopId, after, FETCH_LIMIT)
        .onComplete(
            fetched -> {
              if (startedEpoch == epoch) {
                fetched(after, target, fetched);
              }
            });
  }

  private void fetched(long after, long target, AsyncResult<EventPage> fetched) {
    if (fetched.failed()) {
      if (Refusals.is(fetched.cause(), ErrorCode.RESUME_IMPOSSIBLE)) {
        onUnservableGap.accept(head);
      } else {
        // The next head that is polled starts the repair again, or finds the workshop deleted.
        repairing = false;
      }
      return;
    }
    EventPage page = fetched.result();
    if (page.events().isEmpty() || page.events().get(0).seq() != after + 1) {
      onUnservableGap.accept(page.head());
      return;
    }
    long before = seq;
    offer(page);
    if (seq > before) {
      context.meters().gapsRepaired.increment();
    }
    repair(target);
  }
}
