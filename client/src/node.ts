// The package's entry point in Node. Version 20 has no WebSocket, and that of later ones has no
// standard way to send a token.
import { WebSocket } from "ws";
import type { Api } from "./api.js";
import { RoomClient as BrowserRoomClient, type RoomClientOptions } from "./roomClient.js";
import { WebSocketTransport } from "./transport/webSocket.js";

export * from "./index.js";

export class RoomClient extends BrowserRoomClient {
  constructor(api: Api, workshopId: string, options: RoomClientOptions = {}) {
    const transport =
      options.transport ??
      new WebSocketTransport((url, headers) => new WebSocket(url, { headers }));
    super(api, workshopId, { ...options, transport });
  }
}
