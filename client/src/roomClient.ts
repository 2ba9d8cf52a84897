import type { Api } from "./api.js";
import { Connection, type ConnectionStatus } from "./connection.js";
import { Outbox } from "./outbox.js";
import type { Ack, Command, CommandType, Frame, Payloads } from "./protocol.js";
import { Refusal } from "./refusal.js";
import { applyFrame, applyPartialSnapshot, applySnapshot, type RoomState } from "./state/room.js";
import type { Transport } from "./transport/transport.js";
import { WebSocketTransport } from "./transport/webSocket.js";

export interface RoomClientOptions {
  /** By default, a WebSocket. */
  transport?: Transport;
  /** Starts with less chat history, and gets only what has changed with a new team or role. */
  lean?: boolean;
  /** Called after each snapshot, and each frame that changes the state. */
  onState?(state: RoomState): void;
  onStatus?(status: ConnectionStatus): void;
  /** Hears of a frame that could not be applied, and of whatever a listener throws. By default it logs. */
  onError?(error: unknown): void;
}

type FrameListener = (frame: Frame, state: RoomState) => unknown;

/** A connection, an outbox and the reducers, joined for a program that takes part in one room. */
export class RoomClient {
  private latest?: RoomState;
  /** True from `open` until the connection ends or is closed. */
  private active = false;
  private readonly opening = new Set<{
    resolve(state: RoomState): void;
    reject(refusal: Refusal): void;
  }>();
  private readonly listeners = new Set<FrameListener>();
  private readonly outbox = new Outbox([], () => {});
  private readonly connection: Connection;

  constructor(
    api: Api,
    workshopId: string,
    private readonly options: RoomClientOptions = {},
  ) {
    const transport = options.transport ?? new WebSocketTransport();
    this.connection = new Connection(api, workshopId, transport, this.outbox, {
      onSnapshot: (snapshot) => this.setState(applySnapshot(snapshot, this.latest)),
      onPartialSnapshot: options.lean
        ? (changed) => this.latest && this.setState(applyPartialSnapshot(changed, this.latest))
        : undefined,
      onFrame: (frame) => this.receive(frame),
      onStatus: (status) => this.setStatus(status),
      onError: (error) => this.report(error),
    });
  }

  /** Undefined until the first snapshot. */
  get state(): RoomState | undefined {
    return this.latest;
  }

  /** Resolves once connected. It keeps trying through an outage, and rejects if it is shut out or closed. */
  open(): Promise<RoomState> {
    return new Promise((resolve, reject) => {
      this.connection.open();
      this.active = true;
      this.opening.add({ resolve, reject });
    });
  }

  close(): void {
    this.connection.close();
    this.endWaits(new Refusal("closed", "The connection was closed."));
  }

  /** Listens to one type of event or signal, after it is applied. Returns the way to stop. */
  on<Type extends keyof Payloads>(
    type: Type,
    listener: (payload: Payloads[Type], state: RoomState) => unknown,
  ): () => void {
    const filtered: FrameListener = (frame, state) =>
      frame.type === type && listener(frame.payload as Payloads[Type], state);
    this.listeners.add(filtered);
    return () => this.listeners.delete(filtered);
  }

  /** Sends a command, and again after a reconnect until it is answered. The server runs it once. */
  async send<Type extends CommandType>(command: Command<Type>): Promise<Ack<Type>> {
    if (!this.active) throw new Refusal("closed", "The connection is not open.");
    return this.outbox.request<Type>(command);
  }

  /** Sends at once or not at all: for what is worthless when late. */
  signal(command: Command): void {
    this.connection.signal(command);
  }

  private receive(frame: Frame): void {
    if (!this.latest) return;
    const state = applyFrame(this.latest, frame);
    if (state !== this.latest) this.setState(state);
    for (const listener of [...this.listeners]) void this.notify(() => listener(frame, state));
  }

  private setState(state: RoomState): void {
    this.latest = state;
    void this.notify(() => this.options.onState?.(state));
  }

  private setStatus(status: ConnectionStatus): void {
    if (status.state === "ended") {
      this.endWaits(new Refusal(status.reason, `The connection ended: ${status.reason}.`));
    } else if (status.state === "open" && this.latest) {
      for (const { resolve } of this.opening) resolve(this.latest);
      this.opening.clear();
    }
    void this.notify(() => this.options.onStatus?.(status));
  }

  private endWaits(refusal: Refusal): void {
    this.active = false;
    for (const { reject } of this.opening) reject(refusal);
    this.opening.clear();
    this.outbox.rejectRequests(refusal);
  }

  /** A listener's fault must not reach the connection: a new snapshot would skip later events. */
  private async notify(listener: () => unknown): Promise<void> {
    try {
      await listener();
    } catch (error) {
      this.report(error);
    }
  }

  private report(error: unknown): void {
    // biome-ignore lint/suspicious/noConsole: browsers and Node have no other log in common
    (this.options.onError ?? console.error)(error);
  }
}
