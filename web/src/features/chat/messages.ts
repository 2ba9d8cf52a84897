import type { Message } from "@atelier/client";

declare module "../../room/contract" {
  interface Slots {
    /** Actions at the end of a message. */
    message: { message: Message };
    /** Above the room's chat. */
    aboveChat: object;
  }
}

export const MAX_CONTENT_LENGTH = 10_000;
