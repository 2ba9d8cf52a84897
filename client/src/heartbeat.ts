import { Timer } from "./timer.js";

export const QUIET_MS = 15_000;
export const PONG_MS = 7_000;
export const GRACE_MS = 1_000;

/**
 * Notices a link that died without closing. A background tab's timers can be a minute late, so
 * silence alone proves nothing: only a ping that was really sent, and not answered, does.
 */
export class Heartbeat {
  private readonly timer = new Timer();
  private awaitingPong = false;

  constructor(
    private readonly ping: () => void,
    private readonly onDead: () => void,
  ) {}

  /** Any frame shows that the link is alive. */
  heard(): void {
    this.awaitingPong = false;
    this.timer.set(QUIET_MS, () => this.check());
  }

  check(): void {
    if (this.awaitingPong) return;
    this.awaitingPong = true;
    // A tab that thaws runs its overdue timer first; the grace lets a queued pong be read.
    this.timer.set(PONG_MS, () => this.timer.set(GRACE_MS, this.onDead));
    this.ping();
  }

  stop(): void {
    this.timer.clear();
  }
}
