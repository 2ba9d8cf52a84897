import type { Stream, StreamListener, StreamTarget, Transport } from "./transport.js";

/** What the browser's WebSocket and that of the `ws` package have in common. */
interface Socket {
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
  addEventListener(type: "close", listener: (event: { code: number }) => void): void;
  addEventListener(type: "error", listener: () => void): void;
  send(text: string): void;
  close(): void;
}

type Dial = (url: string, headers: Record<string, string>) => Socket;

export class WebSocketTransport implements Transport {
  /** A browser's WebSocket takes no headers, and sends the cookie. */
  constructor(private readonly dial: Dial = (url) => new WebSocket(url)) {}

  open({ api, workshopId, after, lean }: StreamTarget, listener: StreamListener): Stream {
    const url = api.url("workshops/{id}/ws", { id: workshopId, after });
    if (lean) url.searchParams.set("snapshot", "lean");
    const socket = this.dial(url.href.replace(/^http/, "ws"), api.headers);
    let wanted = true;
    socket.addEventListener("message", ({ data }) => wanted && listener.onText(String(data)));
    socket.addEventListener("close", ({ code }) => wanted && listener.onClose(code));
    // A close follows every error, but in Node an error that nobody hears ends the process.
    socket.addEventListener("error", () => {});
    return {
      send: (text) => socket.send(text),
      close() {
        wanted = false;
        socket.close();
      },
    };
  }
}
