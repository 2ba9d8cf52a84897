import { useEffect, useState } from "react";

const TYPING_PAUSE_MS = 250;

/** A search as it stood when the typing last paused, so that each key does not cost a request. */
export function useDebouncedSearch(search: string): string {
  const trimmed = search.trim();
  const [settled, setSettled] = useState(trimmed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(trimmed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [trimmed]);
  return settled;
}
