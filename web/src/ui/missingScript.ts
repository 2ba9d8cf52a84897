import { retryLater } from "./recovery";
import { siteUrl } from "./server";
import { tabStorage } from "./storage";

const PROBE_TIMEOUT_MS = 10_000;
/** A script that fails on every load must not keep the page reloading. */
const RELOAD_INTERVAL_MS = 30_000;

/** What Chromium and Firefox, Safari, and Vite say when a lazy part does not arrive. */
const NOT_ARRIVED = /dynamically imported module|Importing a module script|Unable to preload/;

export function isMissingScript(error: unknown): error is Error {
  return error instanceof Error && NOT_ARRIVED.test(error.message);
}

/**
 * A browser remembers a failed import until the page is loaded again. So this reloads, once the
 * site answers and nobody would lose anything. Returns the way to call it off.
 */
export function reloadWhenReachable({ message }: Error): () => void {
  const address = /https?:\/\/\S+/.exec(message)?.[0] ?? siteUrl(".");
  let wanted = true;
  let cancel = retryLater(attempt);

  async function attempt() {
    const reachable = await answers(address);
    if (!wanted) return;
    const sinceReloadMs = Math.abs(Date.now() - (tabStorage.read<number>("reloaded") ?? 0));
    if (reachable && sinceReloadMs > RELOAD_INTERVAL_MS && !wouldInterrupt()) {
      tabStorage.write("reloaded", Date.now());
      location.reload();
    } else {
      cancel = retryLater(attempt);
    }
  }

  return () => {
    wanted = false;
    cancel();
  };
}

/** A 404 counts: after an update the script has another name, which a reload finds. */
function answers(address: string | URL): Promise<boolean> {
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  return fetch(address, { method: "HEAD", cache: "no-store", signal }).then(
    ({ status }) => status < 500,
    () => false,
  );
}

function wouldInterrupt(): boolean {
  const typing = document.querySelector<HTMLInputElement>(":read-write:focus")?.value;
  // Whatever still has something to send or upload objects to this event.
  const objected = !dispatchEvent(new Event("beforeunload", { cancelable: true }));
  return Boolean(typing || objected || document.querySelector("dialog[open] form"));
}
