import { Backoff } from "./backoff.js";
import { Refusal } from "./refusal.js";

/** After waits that add up to this, the person is better served by the refusal. */
export const PATIENCE_MS = 60_000;

/**
 * Makes a call again while it is refused with `overloaded`. That is safe for any call, since the
 * refusal means that nothing was changed.
 */
export async function retryOverloaded<Answer>(call: () => Promise<Answer>): Promise<Answer> {
  const backoff = new Backoff();
  let waitedMs = 0;
  for (;;) {
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== "overloaded") throw error;
      const waitMs = Math.max(error.retryAfterMs ?? 0, backoff.nextDelayMs());
      waitedMs += waitMs;
      if (waitedMs > PATIENCE_MS) throw error;
      await new Promise((resume) => setTimeout(resume, waitMs));
    }
  }
}
