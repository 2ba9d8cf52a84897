export type Wish = "slower" | "faster";

/** The server counts a person once in this time, so a sum over it is a number of people. */
const WINDOW_MS = 60_000;

/** A signal's counts, and when it arrived by this device's clock. */
export type Heard = { atMs: number } & Partial<Record<Wish, number>>;

export function recent(heard: readonly Heard[], nowMs: number): Heard[] {
  return heard.filter(({ atMs }) => nowMs - atMs < WINDOW_MS);
}

export function people(heard: readonly Heard[], wish: Wish, nowMs: number): number {
  return recent(heard, nowMs).reduce((sum, signal) => sum + (signal[wish] ?? 0), 0);
}
