import { Backoff, type FetchedFile, Refusal } from "@atelier/client";
import { isPassing } from "./recovery";
import { api } from "./server";

const ATTEMPTS = 6;
/** If the server asks for a longer pause, the person is told instead. */
const LONGEST_PAUSE_MS = 60_000;

interface FetchOptions {
  headers?: Record<string, string>;
  /** Called with each failure after which it tries again. */
  onRetry?(refusal: Refusal): void;
}

/** Fetches a file, and outlasts a busy server or its restart. */
export async function fetchFile(
  url: URL | string,
  options: FetchOptions = {},
): Promise<FetchedFile> {
  const backoff = new Backoff();
  for (let attempt = 1; ; attempt++) {
    try {
      return await api.file(url, options.headers);
    } catch (error) {
      const refusal = Refusal.from(error);
      const { retryAfterMs = 0, status = 0 } = refusal;
      const mayPass = isPassing(refusal) || status >= 500;
      if (!mayPass || attempt === ATTEMPTS || retryAfterMs > LONGEST_PAUSE_MS) throw refusal;
      options.onRetry?.(refusal);
      await new Promise((resume) => setTimeout(resume, retryAfterMs + backoff.nextDelayMs()));
    }
  }
}
