package io.atelier.realtime.hub;

import io.atelier.protocol.CloseCode;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.internal.CommandBatch.Forwarded;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.Heads.Head;
import io.atelier.protocol.internal.Signal;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One workshop on one node. Control loop only; its futures end there too. */
public final class Hub {
  /** Long enough for someone who was admitted to finish the upgrade and join. */
  private static final long IDLE_AFTER_MS = 1_000;

  private final HubContext context;
  private final Sequencer sequencer;
  private final ReplayCache replayCache;
  private final AdmissionQueue admissions;
  private final CommandQueue commands;
  private final PresenceTracker presence;
  private final SignalCoalescer signals;
  private final SocketShards shards;
  private long usedAtMs;

  public Hub(String workshopId, HubContext context) {
    this.context = context;
    shards = new SocketShards(context.shardSize());
    usedAtMs = context.control().nowMs();
    replayCache = new ReplayCache(workshopId, context);
    sequencer = new Sequencer(workshopId, context, this::publish, this::reset);
    admissions = new AdmissionQueue(workshopId, context, this::admitted, this::deleted);
    signals =
        new SignalCoalescer(
            context.control(),
            shards::subscriberCount,
            signal -> {
              byte[] frame = Frames.text(signal.frame(workshopId, Instant.now()));
              shards.forEachShard(shard -> shard.signal(signal.audience(), frame));
            });
    commands =
        new CommandQueue(workshopId, context, shards::subscriberCount, sequencer::observeHead);
    presence =
        new PresenceTracker(
            workshopId,
            context.workshops(),
            signal -> shards.forEachShard(shard -> shard.signal(signal)));
  }

  /** Fails with a {@link Refusal} if the applicant may not come in, or cannot be judged now. */
  public Future<Ticket> admit(Applicant applicant, @Nullable FrameCompressor compressor) {
    usedAtMs = context.control().nowMs();
    return admissions.admit(applicant, compressor);
  }

  /**
   * Takes a subscriber in, from where its ticket left it.
   *
   * @param head its ticket's, which an earlier hub of this workshop may have given out
   */
  public void join(Subscriber subscriber, long head) {
    sequencer.observeHead(head);
    shards.add(
        subscriber,
        scheduler ->
            new SocketShard(
                this, context, subscriber.loop(), scheduler, sequencer.seq(), presence.latest()));
    presence.start();
  }

  public void leave(Subscriber subscriber) {
    shards.remove(subscriber);
  }

  /** Never fails: whatever goes wrong becomes an error answer, within five seconds. */
  public Future<Answer> submit(Forwarded command, @Nullable String id, int bytes) {
    return commands.submit(command, id, bytes);
  }

  /** Takes an entry of the streams, in whatever order it comes. */
  public void offer(EventPage page) {
    sequencer.offer(page);
  }

  public void offer(Signal signal) {
    signals.offer(signal);
  }

  /**
   * Call this just before asking for the workshop's head, and give what it returns the answer: null
   * if the workshop is gone. Only a head below one that was known before the question shows that
   * the log went backwards; one below what came since is merely stale.
   */
  public Consumer<@Nullable Head> expectHead() {
    long knownBefore = sequencer.head();
    return head -> {
      if (head == null) {
        deleted();
        return;
      }
      if (head.seq() < knownBefore) {
        reset(head.seq());
      } else {
        sequencer.observeHead(head.seq());
      }
      forgetBefore(head.blankedAt());
      presence.observeVersion(head.presenceVersion());
    };
  }

  /** Call it a few times a second. */
  public void tick() {
    if (isInUse()) {
      usedAtMs = context.control().nowMs();
    }
    admissions.tick();
    commands.expire();
    replayCache.releaseMemory();
  }

  public boolean hasSubscribers() {
    return shards.subscriberCount() > 0;
  }

  /** Whether the hub can be dropped. */
  public boolean isIdle() {
    return !isInUse() && context.control().nowMs() - usedAtMs > IDLE_AFTER_MS;
  }

  Future<List<EncodedEvent>> read(long after) {
    return replayCache.read(after);
  }

  private boolean isInUse() {
    return hasSubscribers() || !admissions.isIdle() || !commands.isIdle();
  }

  /** Comes before any ticket is given out, so no replay can bring back what was deleted by then. */
  private void admitted(Admissions admissions) {
    forgetBefore(admissions.blankedAt());
    sequencer.observeHead(admissions.seq());
  }

  private void forgetBefore(long blankedAt) {
    if (replayCache.forgetBefore(blankedAt)) {
      sequencer.forgetBefore(blankedAt);
    }
  }

  private void publish(List<EncodedEvent> events) {
    replayCache.append(events);
    shards.forEachShard(shard -> shard.accept(events));
  }

  private void reset(long seq) {
    context.meters().resets.increment();
    sequencer.restartAt(seq);
    shards.forEachShard(shard -> shard.reset(seq));
    replayCache.clear();
  }

  private void deleted() {
    shards.forEachShard(shard -> shard.closeAll(CloseCode.WORKSHOP_DELETED));
  }
}
