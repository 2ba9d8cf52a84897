import type { Api } from "./api";
import { Backoff } from "./backoff";
import { type Ending, endingOfClose, probeEnding } from "./endings";
import type { Command, Frame, ServerFrame, Snapshot } from "./frames";
import { Heartbeat } from "./heartbeat";
import type { Outbox } from "./outbox";
import { Refusal } from "./refusal";
import { ServerClock } from "./serverClock";
import { Timer } from "./timer";

/** A server that accepts and then drops everyone must not be retried at full speed. */
export const STABLE_MS = 20_000;

export type Link =
  { state: "connecting" | "open" | "reconnecting" } | { state: "ended"; ending: Ending };

interface Listener {
  onSnapshot(snapshot: Snapshot): void;
  /** Each event comes once and in order, across reconnects. */
  onFrame(frame: Frame): void;
  onLink(link: Link): void;
}

/** One workshop's stream, over as many sockets as it takes. */
export class Connection {
  readonly clock = new ServerClock();
  private socket?: WebSocket;
  /** Whether the current socket has had its snapshot or `resumed`. */
  private admitted = false;
  private lastSeq?: number;
  /** Rises whenever a socket is dropped, which voids any probe still under way. */
  private generation = 0;
  private readonly path: string;
  private readonly backoff = new Backoff();
  private readonly retry = new Timer();
  private readonly stable = new Timer();
  private readonly heartbeat = new Heartbeat(
    () => this.ping(),
    () => this.reconnectLater(),
  );

  constructor(
    private readonly api: Api,
    workshopId: string,
    private readonly outbox: Outbox,
    private readonly listener: Listener,
  ) {
    this.path = `workshops/${encodeURIComponent(workshopId)}`;
  }

  open(): void {
    this.close();
    this.listener.onLink({ state: this.lastSeq === undefined ? "connecting" : "reconnecting" });
    this.dial();
  }

  close(): void {
    const socket = this.socket;
    this.socket = undefined;
    this.admitted = false;
    this.generation++;
    this.retry.clear();
    this.stable.clear();
    this.heartbeat.stop();
    this.clock.disconnected();
    this.outbox.disconnect();
    if (socket) {
      socket.onmessage = null;
      socket.onclose = null;
      socket.close();
    }
  }

  /** For when the network or the reader is back: skips the wait, or tests the link. */
  wake(): void {
    if (this.retry.pending) this.open();
    else if (this.admitted) this.heartbeat.check();
  }

  /** Sends at once or not at all: for what is worthless when late. */
  signal(frame: Command): void {
    if (this.admitted) this.socket?.send(JSON.stringify(frame));
  }

  /** Whatever shows the server's time calls this as it ticks, so an idle room sends nothing. */
  syncClock(): void {
    if (this.clock.wantsSample()) this.ping();
  }

  private ping(): void {
    if (this.admitted) this.clock.pinged();
    this.signal({ type: "ping" });
  }

  private dial(): void {
    const url = this.api.url(`${this.path}/ws`, { after: this.lastSeq });
    const socket = new WebSocket(url.href.replace(/^http/, "ws"));
    socket.onmessage = (message) => this.receive(socket, JSON.parse(message.data));
    socket.onclose = ({ code }) => this.closed(code);
    this.socket = socket;
    // The heartbeat also bounds a handshake that hangs.
    this.heartbeat.heard();
  }

  private receive(socket: WebSocket, frame: ServerFrame): void {
    this.heartbeat.heard();
    switch (frame.type) {
      case "snapshot":
        this.lastSeq = frame.seq;
        this.listener.onSnapshot(frame.payload);
        this.admit(socket);
        return;
      case "resumed":
        this.admit(socket);
        return;
      case "ack":
      case "error":
        this.outbox.receive(frame);
        return;
      case "pong":
        this.clock.ponged(frame.time);
        return;
      default:
        if (frame.seq !== undefined) {
          if (frame.seq <= (this.lastSeq ?? -1)) return;
          this.lastSeq = frame.seq;
        }
        this.listener.onFrame(frame);
    }
  }

  private admit(socket: WebSocket): void {
    if (this.admitted) return;
    this.admitted = true;
    this.stable.set(STABLE_MS, () => this.backoff.reset());
    this.listener.onLink({ state: "open" });
    this.outbox.connect((frame) => socket.send(JSON.stringify(frame)));
  }

  private closed(code: number): void {
    const ending = endingOfClose(code);
    if (ending) {
      this.end(ending);
      return;
    }
    const neverAdmitted = !this.admitted;
    this.reconnectLater();
    if (neverAdmitted) void this.probe();
  }

  private async probe(): Promise<void> {
    const generation = this.generation;
    const ending = await probeEnding(this.api, this.path);
    if (ending && generation === this.generation && !this.admitted) this.end(ending);
  }

  private reconnectLater(): void {
    this.close();
    this.listener.onLink({ state: "reconnecting" });
    this.retry.set(this.backoff.nextDelayMs(), () => this.dial());
  }

  private end(ending: Ending): void {
    this.close();
    if (ending === "too_big" || ending === "bad_frame") {
      // Sent again, the same command would close every later socket too.
      this.outbox.refuseHead(new Refusal(ending, "The server could not take it."));
    }
    this.listener.onLink({ state: "ended", ending });
  }
}
