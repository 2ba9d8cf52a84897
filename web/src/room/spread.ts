import { isStaff, Refusal } from "@atelier/client";
import { createContext, use, useEffect, useEffectEvent, useState } from "react";
import { retryLater } from "../ui/recovery";
import { useRoom } from "./hooks";
import type { Room } from "./room";

/** So a room asks at about 500 requests a second at most, whatever its size. */
const MS_PER_PERSON = 2;

/** False in a panel that is mounted and that nobody can see. */
export const InView = createContext(true);

/** A random wait, for a request that the whole room would make at once. Staff are too few to matter. */
export function spreadMs({ store }: Room): number {
  const room = store.state.get();
  if (!room || isStaff(room.me.role)) return 0;
  return Math.random() * room.presence.count * MS_PER_PERSON;
}

/**
 * Whether this page may load yet. It may at first. When `cause` changes, as it does for the whole
 * room at once, it may again after a random wait, and only once it is in view.
 */
export function useTurn(cause: unknown): boolean {
  const room = useRoom();
  const inView = use(InView);
  const [waitedFor, setWaitedFor] = useState(cause);
  const [loadedFor, setLoadedFor] = useState(cause);
  useEffect(() => {
    const timer = setTimeout(() => setWaitedFor(cause), spreadMs(room));
    return () => clearTimeout(timer);
  }, [cause, room]);
  if (inView && loadedFor !== waitedFor) setLoadedFor(waitedFor);
  return loadedFor === cause;
}

interface Reload {
  outdated: boolean;
  /** Whether a request is in flight. */
  busy: boolean;
  /** Why the last one failed, if it did. */
  error: unknown;
  waitMs(): number;
  reload(): void;
}

/** Loads what is outdated again: in view, one request at a time, and backing off after a failure. */
export function useReload({ outdated, busy, error, ...calls }: Reload): void {
  const due = use(InView) && outdated && !busy;
  const retryAfterMs = error ? (Refusal.from(error).retryAfterMs ?? 0) : undefined;
  const waitMs = useEffectEvent(calls.waitMs);
  const reload = useEffectEvent(calls.reload);
  useEffect(() => {
    if (!due) return;
    if (retryAfterMs !== undefined) return retryLater(() => reload(), retryAfterMs);
    const timer = setTimeout(() => reload(), waitMs());
    return () => clearTimeout(timer);
  }, [due, retryAfterMs]);
}
