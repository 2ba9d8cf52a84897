import { Refusal } from "./refusal.js";

/** Nobody is kept waiting for longer. A call that would be is refused as the last one was. */
const MAX_HOLD_MS = 20_000;

interface InFlight {
  settled: Promise<void>;
  /** The one request that stands for all who have asked since this one was sent. */
  next?: Promise<unknown>;
}

/**
 * Keeps one request in flight for each address, and none while the server has asked for a pause.
 * A caller never joins a request that is already out, whose answer may be older than their reason.
 */
export class RequestGate {
  private readonly inFlight = new Map<string, InFlight>();
  private readonly pauses = new Map<string, { untilMs: number; refusal: Refusal }>();

  run<Answer>(address: string, send: () => Promise<Answer>): Promise<Answer> {
    const current = this.inFlight.get(address);
    if (!current) return this.start(address, send);
    current.next ??= current.settled.then(() => this.start(address, send));
    return current.next as Promise<Answer>;
  }

  private start<Answer>(address: string, send: () => Promise<Answer>): Promise<Answer> {
    const answer = this.sendAfterPause(address, send);
    const done = () => {
      if (!current.next) this.inFlight.delete(address);
    };
    const current: InFlight = { settled: answer.then(done, done) };
    this.inFlight.set(address, current);
    return answer;
  }

  private async sendAfterPause<Answer>(address: string, send: () => Promise<Answer>) {
    const now = performance.now();
    for (const [each, { untilMs }] of this.pauses) if (untilMs <= now) this.pauses.delete(each);
    const pause = this.pauses.get(address);
    if (pause) {
      if (pause.untilMs - now > MAX_HOLD_MS) throw pause.refusal;
      await new Promise((resume) => setTimeout(resume, pause.untilMs - now));
    }
    try {
      return await send();
    } catch (error) {
      if (error instanceof Refusal && error.retryAfterMs) {
        // A whole room is told the same time, and must not come back at one moment.
        const untilMs = performance.now() + error.retryAfterMs * (1 + Math.random() / 2);
        this.pauses.set(address, { untilMs, refusal: error });
      }
      throw error;
    }
  }
}
