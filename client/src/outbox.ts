import { Backoff } from "./backoff.js";
import type { Ack, Command, CommandType, ErrorFrame } from "./protocol.js";
import { Refusal, type RefusalDetails } from "./refusal.js";
import { Timer } from "./timer.js";

export const CAPACITY = 50;
export const REPLY_TIMEOUT_MS = 15_000;
/** The server remembers an id for a day. After that, sending it again could repeat the command. */
export const MAX_AGE_MS = 23 * 3_600_000;

/** A posted command that has no ack. Pages store these, so an older page's must stay readable. */
export interface Unsent {
  id: string;
  command: Command;
  queuedAt: number;
  /** The message, once it is refused. It then stays until discarded, so its text is not lost. */
  refused?: string;
  /** What a page needs to word the refusal itself. Entries that 0.1.0 stored have none. */
  refusedFor?: RefusalDetails;
  /** What the caller of `request` left for whoever handles the answer after a reload. */
  note?: Readonly<Record<string, string | undefined>>;
}

interface Entry extends Unsent {
  caller?: { resolve(ack: Ack): void; reject(refusal: Refusal): void };
}

/**
 * Commands that await their ack. One is in flight at a time: were the next already on its way, it
 * would overtake one that is told to retry.
 */
export class Outbox {
  private entries: Entry[];
  private write?: (frame: object) => void;
  /** Pending while the first waiting command is in flight or waits to be retried. */
  private readonly timer = new Timer();
  private readonly backoff = new Backoff();

  constructor(
    restored: Unsent[],
    private readonly onChange: (unsent: Unsent[]) => void,
    private readonly onAck?: (entry: Unsent) => void,
  ) {
    this.entries = restored;
  }

  /** Queues a command whose fate shows in the unsent list. Throws when the outbox is full. */
  post(command: Command): void {
    this.add(command);
  }

  /**
   * Queues a command whose fate goes to the caller. With a note it is listed as unsent while it
   * waits, and so outlasts a reload, after which it is like a posted one.
   */
  request<Type extends CommandType>(
    command: Command<Type>,
    note?: Unsent["note"],
  ): Promise<Ack<Type>> {
    const ack = new Promise((resolve, reject) =>
      this.add(command as Command, { resolve, reject }, note),
    );
    return ack as Promise<Ack<Type>>;
  }

  /** Ends the wait of every request, for when no answer can come any more. */
  rejectRequests(refusal: Refusal): void {
    if (this.head?.caller) this.timer.clear();
    for (const { caller } of this.entries) caller?.reject(refusal);
    this.replace(this.entries.filter((entry) => !entry.caller));
  }

  discard(id: string): void {
    if (id === this.head?.id) this.timer.clear();
    this.replace(this.entries.filter((entry) => entry.id !== id));
  }

  connect(write: (frame: object) => void): void {
    this.write = write;
    this.sendHead();
  }

  disconnect(): void {
    this.write = undefined;
    this.timer.clear();
  }

  receive(reply: Ack | ErrorFrame): void {
    const head = this.head;
    if (!head || head.id !== reply.id) return;
    if (reply.type === "ack") {
      this.backoff.reset();
      head.caller?.resolve(reply);
      this.discard(head.id);
      this.onAck?.(head);
    } else if (reply.retryable && reply.code !== "slow_mode") {
      // Slow mode's wait is long, and would hold back votes and calls for help.
      this.timer.set(reply.retry_after_ms ?? this.backoff.nextDelayMs(), () => this.sendHead());
    } else {
      this.refuseHead(Refusal.fromFrame(reply));
    }
  }

  refuseHead(refusal: Refusal): void {
    const head = this.head;
    if (!head) return;
    if (head.caller) {
      head.caller.reject(refusal);
      this.discard(head.id);
      return;
    }
    this.timer.clear();
    const { message, reason, params, errors } = refusal;
    const refused = { ...head, refused: message, refusedFor: { reason, params, errors } };
    this.replace(this.entries.map((entry) => (entry === head ? refused : entry)));
  }

  private get head(): Entry | undefined {
    return this.entries.find((entry) => entry.refused === undefined);
  }

  private add(command: Command, caller?: Entry["caller"], note?: Unsent["note"]): void {
    if (this.entries.length >= CAPACITY) {
      throw new Refusal("outbox_full", "Too much is still unsent. Wait, or discard some of it.");
    }
    this.replace([...this.entries, { id: newId(), command, queuedAt: Date.now(), caller, note }]);
  }

  private replace(entries: Entry[]): void {
    this.entries = entries;
    const stored = entries.filter(({ caller, note }) => !caller || note);
    this.onChange(stored.map(({ caller: _, ...entry }) => entry));
    if (!this.timer.pending) this.sendHead();
  }

  private sendHead(): void {
    const head = this.head;
    if (!head || !this.write) return;
    if (Date.now() - head.queuedAt > MAX_AGE_MS) {
      this.refuseHead(new Refusal("expired", "It waited too long to be sent."));
      return;
    }
    this.timer.set(REPLY_TIMEOUT_MS, () => this.sendHead());
    this.write({ ...head.command, id: head.id });
  }
}

/** Not crypto.randomUUID, which is missing on a classroom's plain-HTTP address. */
function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
