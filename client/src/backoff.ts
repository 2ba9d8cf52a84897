const FIRST_CEILING_MS = 1_000;
const LAST_CEILING_MS = 15_000;

/** Waits that double, each drawn at random so that a whole room does not come back at once. */
export class Backoff {
  private ceilingMs = FIRST_CEILING_MS;

  nextDelayMs(): number {
    const delayMs = this.ceilingMs * (0.2 + 0.8 * Math.random());
    this.ceilingMs = Math.min(this.ceilingMs * 2, LAST_CEILING_MS);
    return delayMs;
  }

  reset(): void {
    this.ceilingMs = FIRST_CEILING_MS;
  }
}
