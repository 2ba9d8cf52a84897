import { useEffect, useRef, useState } from "react";
import { Refusal } from "../../client/refusal";
import { Timer } from "../../client/timer";

const REST_MS = 700;

/**
 * Loads whenever `load` changes, so memoise it, and again after `change` does: one request at a
 * time, with a rest between. The last value stays meanwhile, so nothing flickers.
 */
export function useLive<Value>(load: () => Promise<Value>, change: unknown) {
  const [outcome, setOutcome] = useState<{ value?: Value; refusal?: Refusal }>({});
  const refresh = useRef(() => {});
  const seen = useRef(change);

  useEffect(() => {
    const rest = new Timer();
    let [over, busy, due] = [false, false, false];
    async function run() {
      due = busy;
      if (busy) return;
      busy = true;
      const settled = await load().then(
        (value) => ({ value, refusal: undefined }),
        (error) => ({ refusal: Refusal.from(error) }),
      );
      if (over) return;
      setOutcome((old) => ({ ...old, ...settled }));
      rest.set(REST_MS, () => {
        busy = false;
        if (due) void run();
      });
    }
    refresh.current = () => void run();
    void run();
    return () => {
      over = true;
      rest.clear();
    };
  }, [load]);

  useEffect(() => {
    if (seen.current !== change) refresh.current();
    seen.current = change;
  }, [change]);

  return { ...outcome, reload: () => refresh.current() };
}
