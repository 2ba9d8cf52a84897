import type { Refusal } from "@atelier/client";

const FIRST_WAIT_MS = 3_000;
const LONGEST_WAIT_MS = 20_000;
const ONLINE_SPREAD_MS = 1_000;
/** A failure this long after the last one begins a new outage. */
const OUTAGE_ENDS_MS = 90_000;

/** One for the page, since what shows a failure is gone while it tries again. */
let outage = { since: 0, last: Number.NEGATIVE_INFINITY };

/** Whether the same request may succeed later with nobody doing anything. */
export function isPassing({ code }: Refusal): boolean {
  return ["offline", "unavailable", "overloaded", "rate_limited"].includes(code);
}

/**
 * Calls `retry` once: soon after the network returns, or after a wait that grows with the outage.
 * Both are random, so that a whole room does not ask at once. It is never sooner than the server asked.
 * Returns the way to call it off.
 */
export function retryLater(retry: () => void, retryAfterMs = 0): () => void {
  const now = performance.now();
  outage = { since: now - outage.last > OUTAGE_ENDS_MS ? now : outage.since, last: now };
  const waitMs = Math.min(FIRST_WAIT_MS + (now - outage.since) / 2, LONGEST_WAIT_MS);

  let timer = setTimeout(fire, Math.max(waitMs, retryAfterMs) * (1 + Math.random() / 2));
  addEventListener("online", hurry);

  function hurry() {
    clearTimeout(timer);
    const leftMs = Math.max(0, now + retryAfterMs - performance.now());
    timer = setTimeout(fire, leftMs + Math.random() * ONLINE_SPREAD_MS);
  }
  function fire() {
    cancel();
    retry();
  }
  function cancel() {
    clearTimeout(timer);
    removeEventListener("online", hurry);
  }
  return cancel;
}
