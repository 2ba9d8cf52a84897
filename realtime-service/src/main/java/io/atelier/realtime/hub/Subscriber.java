package io.atelier.realtime.hub;

import io.atelier.protocol.Audience;
import io.atelier.protocol.CloseCode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.Admissions.Applicant;
import io.atelier.protocol.internal.Admissions.Held;
import io.atelier.protocol.internal.Identity;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One socket's subscription to a room: its viewer, and the last event that it got. Only the
 * socket's loop touches it.
 *
 * <p>Behind its shard, a subscriber pulls events as fast as its socket takes them. Once it has
 * caught up, it is live, and the shard's passes push them. Both skip what is not after the cursor,
 * so the hand-over can neither repeat nor lose an event.
 */
public final class Subscriber {
  private enum State {
    CATCHING_UP,
    LIVE,
    /** Its viewer may be out of date, so it gets nothing until it is admitted again. */
    AWAITING_READMISSION
  }

  private final Identity identity;
  private final String connectionId;
  private final LoopExecutor loop;
  private final SocketOutput output;
  private final boolean lean;
  private Viewer viewer;
  private State state = State.CATCHING_UP;

  /**
   * The last event that was written or passed over. While live it may lag behind the shard's {@code
   * seq}, which then counts instead: that is why a pass need not visit those it does not address.
   */
  private long cursor;

  /** Null before the hub has taken the subscriber in, and after it has left. */
  private @Nullable SocketShard shard;

  /** Identifies the one pending hub call or timer. A result with another token is stale. */
  private @Nullable Object pendingToken;

  private boolean needsWholePresence = true;

  /** While it awaits readmission: what its client has, if a partial snapshot may build on that. */
  private @Nullable Held held;

  /** Writes the ticket's first frame at once, so that nothing can come before it. */
  public Subscriber(
      Identity identity,
      String connectionId,
      LoopExecutor loop,
      SocketOutput output,
      Ticket ticket) {
    this.identity = identity;
    this.connectionId = connectionId;
    this.loop = loop;
    this.output = output;
    lean = ticket.lean();
    viewer = ticket.viewer();
    cursor = ticket.cursor();
    writeFirstFrame(ticket);
  }

  /** Call it when the output stops being congested, and never from within a write. */
  public void drained() {
    advance();
  }

  LoopExecutor loop() {
    return loop;
  }

  String userId() {
    return identity.userId();
  }

  Viewer viewer() {
    return viewer;
  }

  String connectionId() {
    return connectionId;
  }

  void attach(SocketShard attached) {
    shard = attached;
    advance();
  }

  void detach() {
    shard = null;
    pendingToken = null;
  }

  void close(CloseCode code) {
    output.close(code);
  }

  /** Whether it is live and has had nothing after the given {@code seq}. */
  boolean isLiveAt(long seq) {
    return state == State.LIVE && cursor <= seq;
  }

  void write(EventBatch batch) {
    batch.writeTo(output);
  }

  /** Picks its own events from a pass, and says how many they were. */
  int deliverLive(List<EncodedEvent> events) {
    return state == State.LIVE ? deliver(events) : 0;
  }

  /** Says false if the signal had to be dropped; the whole list then follows when there is room. */
  boolean offer(PresenceSignal signal) {
    if (!needsWholePresence && signal.change().length == 0) {
      return true;
    }
    if (state == State.AWAITING_READMISSION || output.isCongested()) {
      needsWholePresence = true;
      return false;
    }
    output.write(needsWholePresence ? signal.whole() : signal.change());
    needsWholePresence = false;
    return true;
  }

  /** Says false if the signal had to be dropped. Behind the room, its viewer may be out of date. */
  boolean offer(Audience audience, byte[] signal) {
    if (state != State.LIVE || output.isCongested()) {
      return false;
    }
    if (audience.includes(viewer, connectionId)) {
      output.write(signal);
    }
    return true;
  }

  /** For when the client's state is of no further use: it gets a whole snapshot. */
  void requireReadmission() {
    awaitReadmission(null);
  }

  private void awaitReadmission(@Nullable Held stillHeld) {
    held = stillHeld;
    state = State.AWAITING_READMISSION;
    pendingToken = null;
    advance();
  }

  private int deliver(List<EncodedEvent> events) {
    List<byte[]> frames = new ArrayList<>();
    boolean viewChanged = false;
    for (int i = 0; i < events.size() && !viewChanged; i++) {
      EncodedEvent event = events.get(i);
      if (event.seq() > cursor) {
        cursor = event.seq();
        if (event.audience().includes(viewer, connectionId)) {
          frames.add(event.frame(output.compressor()));
        }
        viewChanged = event.viewChanges().contains(userId());
      }
    }
    if (!frames.isEmpty()) {
      output.writeAsIs(Frames.join(frames));
    }
    if (viewChanged) {
      awaitReadmission(lean ? new Held(viewer, cursor) : null);
    }
    return frames.size();
  }

  /** Takes the next step towards being live. Whatever blocks it calls it again when done. */
  private void advance() {
    SocketShard current = shard;
    if (current == null || output.isCongested()) {
      return;
    }
    PresenceSignal presence = current.presence();
    if (needsWholePresence && presence != null) {
      offer(presence);
    }
    if (pendingToken != null || state == State.LIVE) {
      return;
    }
    if (state == State.AWAITING_READMISSION) {
      Applicant applicant = new Applicant(identity, null, false, lean, held);
      FrameCompressor compressor = output.compressor();
      callHub(
          current,
          hub -> hub.admit(applicant, compressor),
          ticket -> readmitted(current, ticket),
          unwanted -> unwanted.lease().release());
    } else if (cursor < current.seq()) {
      long after = cursor;
      callHub(current, hub -> hub.read(after), this::deliver, unwanted -> {});
    } else {
      state = State.LIVE;
    }
  }

  private void readmitted(SocketShard current, Ticket ticket) {
    current.reindex(this, () -> viewer = ticket.viewer());
    cursor = ticket.cursor();
    state = State.CATCHING_UP;
    needsWholePresence = true;
    writeFirstFrame(ticket);
  }

  private void writeFirstFrame(Ticket ticket) {
    ticket.lease().onRevoked(() -> loop.execute(() -> close(CloseCode.SLOW_READER)));
    output.writeSnapshot(ticket.firstFrame(), ticket.lease()::release);
  }

  private <T> void callHub(
      SocketShard current, Function<Hub, Future<T>> call, Consumer<T> then, Consumer<T> ifStale) {
    Object token = new Object();
    pendingToken = token;
    current.callHub(
        call,
        answer -> {
          if (pendingToken != token) {
            if (answer.succeeded()) {
              ifStale.accept(answer.result());
            }
          } else if (answer.succeeded()) {
            pendingToken = null;
            then.accept(answer.result());
            advance();
          } else {
            refused(answer.cause(), token);
          }
        });
  }

  private void refused(Throwable cause, Object token) {
    if (Refusals.is(cause, ErrorCode.UNAUTHENTICATED)) {
      close(CloseCode.SIGN_IN_ENDED);
    } else if (Refusals.is(cause, ErrorCode.NOT_FOUND)) {
      close(state == State.AWAITING_READMISSION ? CloseCode.REMOVED : CloseCode.WORKSHOP_DELETED);
    } else if (Refusals.is(cause, ErrorCode.RESUME_IMPOSSIBLE)) {
      requireReadmission();
    } else {
      loop.after(
          Refusals.RETRY_DELAY,
          () -> {
            if (pendingToken == token) {
              pendingToken = null;
              advance();
            }
          });
    }
  }
}
