import type { Api } from "./api.js";
import { Backoff } from "./backoff.js";
import { type DisconnectReason, probeSeat, reasonOfClose } from "./disconnect.js";
import { Heartbeat } from "./heartbeat.js";
import type { Outbox } from "./outbox.js";
import type { Command, Frame, PartialSnapshot, ServerFrame, Snapshot } from "./protocol.js";
import { Refusal } from "./refusal.js";
import { ServerClock } from "./serverClock.js";
import { Timer } from "./timer.js";
import type { Stream, Transport } from "./transport/transport.js";

/** A server that accepts and then drops everyone must not be retried at full speed. */
export const STABLE_MS = 20_000;

/** A room that refuses a crowd would otherwise get a request for each refusal. */
export const PROBE_GAP_MS = 30_000;

export type ConnectionStatus =
  { state: "connecting" | "open" | "reconnecting" } | { state: "ended"; reason: DisconnectReason };

export interface ConnectionListener {
  onSnapshot(snapshot: Snapshot): void;
  /** A listener that has this gets lean snapshots, and partial ones when its view changes. */
  onPartialSnapshot?(changed: PartialSnapshot): void;
  /** Each event comes once and in order, across reconnects. */
  onFrame(frame: Frame): void;
  onStatus(status: ConnectionStatus): void;
  /** A frame was not JSON, or a method above threw on it. A snapshot follows, unless it was a signal. */
  onError(error: unknown): void;
}

/** One workshop's frames, over as many streams as it takes. */
export class Connection {
  readonly clock = new ServerClock();
  private stream?: Stream;
  /** Whether the current stream has had its snapshot or `resumed`. */
  private admitted = false;
  private everAdmitted = false;
  /** Of the last snapshot or event that the listener applied. Undefined asks for a snapshot. */
  private lastSeq?: number;
  /** Rises whenever a stream is dropped, which voids whatever was begun for it. */
  private generation = 0;
  private readonly backoff = new Backoff();
  private readonly retry = new Timer();
  private readonly stable = new Timer();
  /** When a probe last found that this person has a seat, in this outage. */
  private seatedAt?: number;
  private readonly heartbeat = new Heartbeat(
    () => this.ping(),
    () => this.reconnectLater(),
  );

  constructor(
    private readonly api: Api,
    private readonly workshopId: string,
    private readonly transport: Transport,
    private readonly outbox: Outbox,
    private readonly listener: ConnectionListener,
  ) {}

  open(): void {
    this.close();
    this.dial();
    this.listener.onStatus({ state: this.everAdmitted ? "reconnecting" : "connecting" });
  }

  close(): void {
    this.stream?.close();
    this.stream = undefined;
    this.admitted = false;
    this.generation++;
    this.retry.clear();
    this.stable.clear();
    this.heartbeat.stop();
    this.clock.disconnected();
    this.outbox.disconnect();
  }

  /** For when the network or the reader is back: skips the wait, or tests the link. */
  wake(): void {
    if (this.retry.pending) this.open();
    else if (this.admitted) this.heartbeat.check();
  }

  /** Sends at once or not at all: for what is worthless when late. */
  signal(command: Command): void {
    if (this.admitted) this.send(command);
  }

  /** Whatever shows the server's time calls this as it ticks, so an idle room sends nothing. */
  syncClock(): void {
    if (this.clock.wantsSample()) this.ping();
  }

  private ping(): void {
    if (!this.admitted) return;
    this.clock.pinged();
    this.send({ type: "ping" });
  }

  private send(frame: object): void {
    this.stream?.send(JSON.stringify(frame));
  }

  private dial(): void {
    const lean = this.listener.onPartialSnapshot !== undefined;
    this.stream = this.transport.open(
      { api: this.api, workshopId: this.workshopId, after: this.lastSeq, lean },
      { onText: (text) => this.receive(text), onClose: (code) => this.closed(code) },
    );
    // The heartbeat also bounds a handshake that hangs.
    this.heartbeat.heard();
  }

  private receive(text: string): void {
    this.heartbeat.heard();
    const generation = this.generation;
    let frame: ServerFrame | undefined;
    try {
      frame = JSON.parse(text) as ServerFrame;
      this.apply(frame);
    } catch (error) {
      if (!frame || "seq" in frame) {
        // The state now lacks a change, and the same frame would fail again on a resume. The
        // back-off keeps a fault that every snapshot repeats from flooding the server.
        this.lastSeq = undefined;
        if (generation === this.generation) this.reconnectLater();
      }
      this.listener.onError(error);
      return;
    }
    // The listener may have closed the connection.
    if (generation !== this.generation) return;
    if (frame.type === "snapshot" || frame.type === "resumed") this.admit();
  }

  private apply(frame: ServerFrame): void {
    switch (frame.type) {
      case "snapshot":
        this.listener.onSnapshot(frame.payload);
        this.lastSeq = frame.seq;
        return;
      case "partial_snapshot":
        this.listener.onPartialSnapshot?.(frame.payload);
        this.lastSeq = frame.seq;
        return;
      case "resumed":
      case "connection":
        return;
      case "ack":
      case "error":
        this.outbox.receive(frame);
        return;
      case "pong":
        this.clock.ponged(frame.time);
        return;
      default:
        if (frame.seq !== undefined && frame.seq <= (this.lastSeq ?? -1)) return;
        this.listener.onFrame(frame);
        this.lastSeq = frame.seq ?? this.lastSeq;
    }
  }

  private admit(): void {
    if (this.admitted) return;
    this.admitted = true;
    this.everAdmitted = true;
    this.seatedAt = undefined;
    this.stable.set(STABLE_MS, () => this.backoff.reset());
    this.outbox.connect((frame) => this.send(frame));
    this.listener.onStatus({ state: "open" });
  }

  private closed(code: number): void {
    const reason = reasonOfClose(code);
    if (reason) {
      this.end(reason);
      return;
    }
    const neverAdmitted = !this.admitted;
    this.reconnectLater();
    if (neverAdmitted && this.retry.pending) void this.probe();
  }

  private async probe(): Promise<void> {
    if (this.seatedAt !== undefined && performance.now() - this.seatedAt < PROBE_GAP_MS) return;
    const generation = this.generation;
    const found = await probeSeat(this.api, this.workshopId);
    if (this.admitted) return;
    if (found === "seated") this.seatedAt = performance.now();
    else if (found && generation === this.generation) this.end(found);
  }

  private reconnectLater(): void {
    this.close();
    this.retry.set(this.backoff.nextDelayMs(), () => this.dial());
    this.listener.onStatus({ state: "reconnecting" });
  }

  private end(reason: DisconnectReason): void {
    this.close();
    if (reason === "too_big" || reason === "bad_frame") {
      // Sent again, the same command would close every later socket too.
      this.outbox.refuseHead(new Refusal(reason, "The server could not take it."));
    }
    this.listener.onStatus({ state: "ended", reason });
  }
}
