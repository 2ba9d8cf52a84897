export const SAMPLES_A_ROUND = 3;
export const ROUND_EVERY_MS = 60_000;
/** A sample is wrong by at most half its round trip, so two screens within this agree to a second. */
const GOOD_ROUND_TRIP_MS = 500;
export const RETRY_EVERY_MS = 5_000;
/** How fast a clock may drift, generously. It makes an old sample yield to a slower new one. */
const DRIFT = 0.001;
const JUMP_MS = 500;

interface Sample {
  /** The server's time less `performance.now()`. */
  offsetMs: number;
  roundTripMs: number;
  takenAt: number;
  /** `Date.now()` less `performance.now()`. It changes when the device sleeps or is set. */
  wallOffsetMs: number;
}

/** Estimates the server's time from pongs, trusting the one with the shortest round trip. */
export class ServerClock {
  private best?: Sample;
  /** When each unanswered ping left. Pongs come back in the same order. */
  private pings: number[] = [];
  private roundAt = Number.NEGATIVE_INFINITY;
  private leftInRound = 0;

  /** Undefined until the first pong. */
  now(): number | undefined {
    return this.best && performance.now() + this.best.offsetMs;
  }

  /** Whether a ping should be sent now. */
  wantsSample(): boolean {
    if (this.pings.length > 0) return false;
    const good = this.best && this.best.roundTripMs <= GOOD_ROUND_TRIP_MS;
    const due = performance.now() - this.roundAt >= (good ? ROUND_EVERY_MS : RETRY_EVERY_MS);
    if (due || this.jumped()) {
      this.roundAt = performance.now();
      this.leftInRound = SAMPLES_A_ROUND;
    }
    return this.leftInRound > 0;
  }

  pinged(): void {
    this.pings.push(performance.now());
  }

  ponged(time: string): void {
    const sentAt = this.pings.shift();
    this.leftInRound = Math.max(0, this.leftInRound - 1);
    if (sentAt === undefined) return;
    const takenAt = performance.now();
    const roundTripMs = takenAt - sentAt;
    const { best } = this;
    const toBeat = best && best.roundTripMs + (takenAt - best.takenAt) * DRIFT;
    if (toBeat === undefined || roundTripMs <= toBeat || this.jumped()) {
      const offsetMs = Date.parse(time) + roundTripMs / 2 - takenAt;
      this.best = { offsetMs, roundTripMs, takenAt, wallOffsetMs: Date.now() - takenAt };
    }
  }

  disconnected(): void {
    this.pings = [];
  }

  /** `performance.now()` may stand still while a device sleeps, which spoils the offset. */
  private jumped(): boolean {
    const wallOffsetMs = Date.now() - performance.now();
    return this.best !== undefined && Math.abs(wallOffsetMs - this.best.wallOffsetMs) > JUMP_MS;
  }
}
