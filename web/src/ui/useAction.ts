import type { Refusal } from "@atelier/client";
import { useRef, useState } from "react";
import { toast } from "./notifications";
import { worded } from "./refusals";

/** Runs what the user asked for, and keeps whether it is under way and why it failed, in words. */
export function useAction<Args extends unknown[]>(action: (...args: Args) => Promise<unknown>) {
  const [state, setState] = useState<{ busy: boolean; refusal?: Refusal }>({ busy: false });

  // State would not tell a second call that comes before the next render.
  const running = useRef(false);

  async function run(...args: Args): Promise<void> {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await action(...args);
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, refusal: worded(error) });
    } finally {
      running.current = false;
    }
  }

  return { ...state, run };
}

/** For an action with no form of its own to show a failure in. */
export function toastFailure(error: unknown): void {
  toast(worded(error).message);
}
