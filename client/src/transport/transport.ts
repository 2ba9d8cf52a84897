import type { Api } from "../api.js";

/**
 * A way to carry a room's frames. It makes one attempt at a time and knows nothing of their
 * content: resuming, retries and the heartbeat are the connection's.
 */
export interface Transport {
  /** Must not call the listener before it returns. */
  open(target: StreamTarget, listener: StreamListener): Stream;
}

export interface StreamTarget {
  api: Api;
  workshopId: string;
  /** The last `seq` that was applied. Without it, the first frame is a snapshot. */
  after?: number;
  /** Whether to ask for lean snapshots. */
  lean?: boolean;
}

export interface StreamListener {
  /** One frame, as JSON. */
  onText(text: string): void;
  /** With one of the socket's close codes. A failure that has none is 1006. */
  onClose(code: number): void;
}

export interface Stream {
  /** Called only after the first frame. The answer comes to the listener as a frame. */
  send(text: string): void;
  /** The listener hears nothing after this. */
  close(): void;
}
