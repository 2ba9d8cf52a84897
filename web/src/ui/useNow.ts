import { useEffect, useState } from "react";

/**
 * The time, read again at the given interval. The device's clock is only for comparing with times
 * that this device took; for any other, pass `serverNow`.
 */
export function useNow(intervalMs: number, read: () => number = Date.now): number {
  const [now, setNow] = useState(read);
  useEffect(() => {
    const timer = setInterval(() => setNow(read()), intervalMs);
    return () => clearInterval(timer);
  }, [intervalMs, read]);
  return now;
}
