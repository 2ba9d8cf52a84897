interface Clock {
  now(): number | undefined;
}

/** The server's time less the device's, as of the latest HTTP answer. */
let offsetMs = 0;
let roomClock: Clock | undefined;

/** The server's time to about a second, whatever this device's clock says. It sends nothing. */
export function serverNow(): number {
  return roomClock?.now() ?? Date.now() + offsetMs;
}

export function noteServerTime(epochMs: number): void {
  offsetMs = epochMs - Date.now();
}

/** Prefers a connection's estimate, which each heartbeat renews, until the signal aborts. */
export function followClock(clock: Clock, until: AbortSignal): void {
  roomClock = clock;
  until.addEventListener("abort", () => {
    if (roomClock === clock) roomClock = undefined;
  });
}
